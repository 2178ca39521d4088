using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using HallMonitor.Ingest.Messages;
using MQTTnet.Adapter;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Formatter;
using MQTTnet.Implementations;
using MQTTnet.Server;

namespace HallMonitor.Ingest.Mqtt;

/// <summary>Takes the broker's connections, in place of MQTTnet's own listener, which has no limit on a packet's size.</summary>
/// <param name="certificate">Null for plain TCP.</param>
internal sealed class BrokerListener(IPEndPoint address, SslStreamCertificateContext? certificate) : IMqttServerAdapter
{
    private const int RoomForTopic = 4096;

    private readonly TcpListener _listener = new(address);
    private readonly CancellationTokenSource _stop = new();
    private Task _accepting = Task.CompletedTask;

    public Func<IMqttChannelAdapter, Task> ClientHandler { get; set; } = _ => Task.CompletedTask;

    public IPEndPoint Address => (IPEndPoint)_listener.LocalEndpoint;

    public bool IsAccepting => !_accepting.IsCompleted;

    public Task StartAsync(MqttServerOptions options, IMqttNetLogger logger)
    {
        _listener.Start();
        _accepting = AcceptAsync(options, logger, _stop.Token);
        return Task.CompletedTask;
    }

    public async Task StopAsync()
    {
        await _stop.CancelAsync();
        _listener.Stop();
    }

    public void Dispose()
    {
        _listener.Dispose();
        _stop.Dispose();
    }

    private async Task AcceptAsync(MqttServerOptions options, IMqttNetLogger logger, CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            try
            {
                var socket = await _listener.AcceptSocketAsync(cancellation);
                _ = Task.Run(() => ServeAsync(socket, options, logger), CancellationToken.None);
            }
            catch (SocketException)
            {
                // The process is out of sockets for now, or the client has gone already.
                await Task.Delay(100, cancellation);
            }
        }
    }

    /// <summary>Whatever fails here ends this one connection.</summary>
    private async Task ServeAsync(Socket socket, MqttServerOptions options, IMqttNetLogger logger)
    {
        await using var network = new NetworkStream(socket, ownsSocket: true);
        socket.NoDelay = true;
        await using var secured = certificate is null ? null : new SslStream(network);
        using (var limit = new CancellationTokenSource(options.DefaultCommunicationTimeout))
            await (secured?.AuthenticateAsServerAsync(new() { ServerCertificateContext = certificate }, limit.Token) ?? Task.CompletedTask);

        var channel = new MqttTcpChannel(new PacketLimit((Stream?)secured ?? network, Inbox.LargestKeptBytes + RoomForTopic), socket.LocalEndPoint, socket.RemoteEndPoint, null);
        using var adapter = new NamedClient(new MqttChannelAdapter(channel, new MqttPacketFormatterAdapter(new MqttBufferWriter(1024, 65_535)), logger));
        await ClientHandler(adapter);
    }
}
