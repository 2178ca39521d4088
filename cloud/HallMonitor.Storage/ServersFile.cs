using System.Net;
using System.Net.Http.Headers;
using System.Text;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;
using HallMonitor.Storage.Influx;
using Npgsql;

namespace HallMonitor.Storage;

/// <summary>The file in a data folder that says that its state is on servers. No record, which would print the passwords.</summary>
internal sealed class ServersFile(string postgres, Func<InfluxServer> influx)
{
    public const string Name = "servers.yaml";

    /// <summary>A connection string.</summary>
    public string Postgres => postgres;

    public InfluxServer ConnectInflux() => influx();

    /// <summary>Null if the folder has none.</summary>
    public static ServersFile? In(string folder) => Path.Combine(folder, Name) is var path && Path.Exists(path) ? Document.Read(path, UserFile.ReadText(path), fields =>
    {
        if (fields.OptionalWhole("format", 1, int.MaxValue) > 1)
            throw fields.Error("format", "is that of a newer HallMonitor. Update the program.");
        return new ServersFile(
            fields.OptionalSection("postgres", section => ReadPostgres(section, folder)) ?? throw fields.Missing("postgres", "Add it, with host, database, user and password_file."),
            fields.OptionalSection("influx", section => ReadInflux(section, folder)) ?? throw fields.Missing("influx", "Add it, with url and database."));
    }) : null;

    private static string ReadPostgres(Fields fields, string folder)
    {
        var host = fields.Text("host");
        var isLocal = host is "localhost" or ['/', ..] || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        return new NpgsqlConnectionStringBuilder
        {
            Host = host,
            Port = fields.OptionalWhole("port", 1, 65_535) ?? 5432,
            Database = fields.Text("database"),
            Username = fields.Text("user"),
            Password = Secret(fields, "password", folder),
            SslMode = fields.OptionalFlag("tls") ?? !isLocal ? SslMode.VerifyFull : SslMode.Disable,
            RootCertificate = fields.OptionalText("ca_file") is { } file ? Path.Combine(folder, file) : null,
            GssEncryptionMode = GssEncryptionMode.Disable,
            ApplicationName = "hallmonitor",
            Timeout = 10,
            MaxPoolSize = 40,
            ConnectionIdleLifetime = 30,
            MaxAutoPrepare = 100,
            NoResetOnClose = true,

            // A machine that vanishes must not keep its locks for the system's two hours.
            Options = "-c tcp_keepalives_idle=30 -c tcp_keepalives_interval=10 -c tcp_keepalives_count=3",
        }.ConnectionString;
    }

    private static Func<InfluxServer> ReadInflux(Fields fields, string folder)
    {
        // The text is not quoted back, since it may hold a password.
        if (!Uri.TryCreate(fields.Text("url").TrimEnd('/') + "/", UriKind.Absolute, out var url) || url is not { Scheme: "http" or "https", UserInfo: "", Query: "" })
            throw fields.Error("url", "must be like https://influx.example.org:8086. Give the login as user and password_file.");
        var (database, user, password, token) = (fields.Text("database"), fields.OptionalText("user"), Secret(fields, "password", folder), Secret(fields, "token", folder));
        if (database.Length == 0 || !database.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_'))
            throw fields.Error("database", "may hold only letters, digits, '-' and '_'. Take another name.");
        if ((user is null) != (password is null) || (token is not null && user is not null))
            throw fields.Error(user is null ? "password" : "user", "is not a whole login. Give user and password, or else a token.");
        var login = token is not null ? new AuthenticationHeaderValue("Token", token) : user is not null ? new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}"))) : null;
        var trusted = fields.OptionalText("ca_file") is { } file ? Tls.Certificates(Path.Combine(folder, file)) : null;
        return () => new(url, database, login, trusted);
    }

    private static string? Secret(Fields fields, string key, string folder) => (fields.OptionalText(key), fields.OptionalText($"{key}_file")) switch
    {
        (not null, not null) => throw fields.Error(key, $"and {key}_file are two ways to give the same thing. Keep one."),
        (_, { } file) => UserFile.ReadText(Path.Combine(folder, file)).Trim(),
        (var text, _) => text,
    };
}
