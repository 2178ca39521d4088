using HallMonitor.Protocol.Wire;
using HallMonitor.Storage;
using HallMonitor.Storage.Influx;
using HallMonitor.Tests.Gateways;

namespace HallMonitor.Tests.Operation;

/// <summary>As an operator would set them up: all under TLS, and with logins that may use only their own database.</summary>
public sealed class SecuredServersTests
{
    [Fact]
    public async Task An_installation_moves_onto_them_and_runs_there_and_a_wrong_password_or_certificate_is_named()
    {
        await using var cloud = new Cloud();
        var certificate = TestCertificate.For(cloud.Scratch);
        using var servers = new OwnServers(certificate);
        servers.Ports.Administer("create user halls password 'first;secret'");
        servers.Ports.Administer("create database halls owner halls");
        using (var admin = new InfluxServer(new($"https://127.0.0.1:{servers.Ports.Influx}/"), "halls", new("Basic", Convert.ToBase64String("admin:admin"u8)), Tls.Certificates(certificate.File)))
            Array.ForEach(["create user admin with password 'admin' with all privileges", "create database halls", "create user halls with password 'second:secret'", "grant all on halls to halls"], admin.Execute);
        var settings = $$"""
            postgres: {host: 127.0.0.1, port: {{servers.Ports.Postgres}}, database: halls, user: halls, password: "first;secret", tls: true, ca_file: '{{certificate.File}}'}
            influx: {url: "https://127.0.0.1:{{servers.Ports.Influx}}", database: halls, user: halls, password: "second:secret", ca_file: '{{certificate.File}}'}
            """;
        void Configure(string text) => File.WriteAllText(Path.Combine(cloud.Scratch.Data, ServersFile.Name), text);
        cloud.Data.Dispose();
        Configure(settings);
        cloud.Command("move").Succeeded();

        using (var broker = await Mosquitto.StartSecuredAsync(cloud.Scratch, certificate))
        {
            using var server = new RunningProgram("hallmonitor", new Dictionary<string, string> { ["HALLMONITOR_BROKER_PASSWORD"] = "two" },
                "serve", "--data", cloud.Scratch.Data, "--urls", "http://127.0.0.1:0", "--broker", $"mqtts://cloud@127.0.0.1:{broker.Port}", "--broker-ca", certificate.File);
            await using var gateway = new RunningGateway(cloud.Scratch, $"kind: mqtt, host: 127.0.0.1, port: {broker.Port}, password: one, ca_file: '{certificate.File}', timeout_s: 2");
            using var data = new DataFolder(cloud.Scratch.Data, TimeProvider.System);
            await Wait.Until(() => cloud.Rows().Length == 3 && data.Summaries.All().Values.Count(summary => summary.Fault is null) == 2, everyMs: 200);
        }

        var stranger = TestCertificate.For(cloud.Scratch).File;
        foreach (var (right, wrong, naming) in new[]
        {
            ("first;", "wrong;", "password authentication failed"), ("second:", "wrong:", "authorization failed"),
            ($"true, ca_file: '{certificate.File}", $"true, ca_file: '{stranger}", "PostgreSQL.*ca_file"),
            ($"secret\", ca_file: '{certificate.File}", $"secret\", ca_file: '{stranger}", "InfluxDB.*ca_file"),
        })
        {
            Configure(settings.Replace(right, wrong));
            var refused = cloud.Command("export", "--hall", "rink");
            Assert.Equal(1, refused.ExitCode);
            Assert.Matches(naming, refused.Error);
            Assert.DoesNotMatch("secret|   at ", refused.Error);
        }
    }
}
