using System.Diagnostics;
using HallMonitor.Core.Access;
using HallMonitor.Protocol.Wire;
using MQTTnet;
using MQTTnet.Protocol;

namespace HallMonitor.Benchmarks;

/// <summary>From MQTT to disk through the real server, with all its jobs running. Each gateway has 20 sensors, and waits for one receipt before it sends on.</summary>
internal static class IngestBenchmark
{
    private const int Sensors = 20;

    private static readonly DateTime Start = DateTime.UtcNow.Date.AddHours(-20);

    public static void Run(LocalServers? servers)
    {
        var scale = servers is null ? 4 : 1;
        foreach (var (gateways, readingsEach, readings) in new[] { (1, 1000, 100_000), (1, 1000, 1_000_000), (200, 20, 60_000), (200, 20, 600_000) })
        {
            var messages = scale * readings / gateways / readingsEach;
            var (time, peakMb) = ProductAsync(servers, gateways, readingsEach, messages).GetAwaiter().GetResult();
            var (product, bare) = (scale * readings / time.TotalSeconds, scale * readings / Bare(gateways, readingsEach, messages).TotalSeconds);
            Console.WriteLine($"{gateways,3} gateways, {readingsEach,4} a message, {scale * readings,9:N0} readings: {product,7:N0}/s, {peakMb:0} MB; bare SQLite {bare,7:N0}/s; ratio {product / bare:0.00}");
        }
    }

    public static async Task<Func<byte[], Task>> ConnectAsync(IMqttClient client, int port, string gateway, string password)
    {
        var receipts = new SemaphoreSlim(0);
        client.ApplicationMessageReceivedAsync += _ => Task.FromResult(receipts.Release());
        await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", port).WithClientId(gateway).WithCredentials(gateway, password).Build());
        await client.SubscribeAsync(Topics.Receipts(gateway));
        return async payload =>
        {
            await client.PublishBinaryAsync(Topics.For(gateway, MessageKind.Readings), payload, MqttQualityOfServiceLevel.AtLeastOnce);
            if (!await receipts.WaitAsync(TimeSpan.FromMinutes(1)))
                throw new TimeoutException("A receipt is missing.");
        };
    }

    private static IEnumerable<(long Sensor, DateTime Time, double Value)> Message(int number, int readings) =>
        Enumerable.Range(number * readings, readings).Select(i => ((long)(i % Sensors), Start.AddMilliseconds(100L * (i / Sensors)), 10 + i % 997 / 100.0));

    /// <summary>One commit takes a message of every gateway, which is the fewest that the server could make.</summary>
    private static TimeSpan Bare(int gateways, int readingsEach, int messages)
    {
        using var bare = new BareSqlite();
        var stream = Enumerable.Range(0, messages).Select(number => Message(number, readingsEach).Select(r => (r.Sensor, Ms: r.Time.ToUnixMs(), r.Value)).ToArray()).ToList();
        return Measure.Once(() => stream.ForEach(message => bare.Commit(Enumerable.Range(0, gateways).SelectMany(gateway => message.Select(r => (gateway * Sensors + r.Sensor, r.Ms, r.Value))))));
    }

    public static async Task<(TimeSpan, double)> ProductAsync(LocalServers? servers, int gateways, int readingsEach, int messages)
    {
        using var installation = new Installation(servers);
        var passwords = Enumerable.Range(0, gateways).Select(i => installation.Data.Keyring.AddGateway($"gw-{i}", installation.Data.Portfolio.Add(Person.AtTerminal, "hall", $$"""
            {id: hall-{{i}}, site: {ground_snow_kn_m2: 1}, members: [{id: T1, shape: other, width_mm: 200}],
             sensors: [{{string.Join(", ", Enumerable.Range(0, Sensors).Select(sensor => $"{{id: wood-{sensor}, kind: wood-temperature}}"))}}]}
            """).Hall)).ToList();
        using var server = installation.Serve(servers is null ? [] : ["--broker", $"mqtt://127.0.0.1:{servers.Mosquitto}"]);
        var clients = passwords.ConvertAll(_ => new MqttClientFactory().CreateMqttClient());
        var senders = await Task.WhenAll(clients.Select((client, i) => ConnectAsync(client, servers?.Mosquitto ?? server.MqttPort, $"gw-{i}", passwords[i])));
        byte[] Payload(int number) => Senml.Write(Message(number, readingsEach).Select(r => new Measurement($"wood-{r.Sensor}", r.Time, r.Value)));

        // Until the hot code is compiled, and the halls have had their first assessment.
        var sent = 0;
        for (var warmUp = Stopwatch.StartNew(); warmUp.Elapsed.TotalSeconds < 10; sent++)
            await Task.WhenAll(senders.Select(send => send(Payload(sent))).Append(Task.Delay(10)));
        var (stream, started) = (Enumerable.Range(sent, messages).Select(Payload).ToList(), Stopwatch.GetTimestamp());
        await Task.WhenAll(senders.Select(async send =>
        {
            foreach (var payload in stream)
                await send(payload);
        }));
        var result = (Stopwatch.GetElapsedTime(started), server.PeakMb);
        clients.ForEach(client => client.Dispose());
        return installation.Data.Portfolio.Readings.ReadAll($"hall-{gateways - 1}").Count() == (sent + messages) * readingsEach ? result : throw new InvalidOperationException("Readings are missing.");
    }
}
