using System.Net.Http.Headers;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using InfluxDB.Client;
using InfluxDB.Client.Api.Domain;
using InfluxDB.Client.Core.Exceptions;

namespace HallMonitor.Storage.Influx;

/// <summary>One database, by the /write and /query of version 1, which the later versions offer too. Whatever goes wrong is an <see cref="IOException"/>.</summary>
internal sealed class InfluxServer : IDisposable
{
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(60);

    private readonly Uri _url;
    private readonly string _database;
    private readonly HttpClient _http;
    private readonly InfluxDBClient _writer;

    /// <param name="trusted">The certificates to trust in place of the machine's.</param>
    public InfluxServer(Uri url, string database, AuthenticationHeaderValue? login, X509Certificate2Collection? trusted = null)
    {
        (_url, _database) = (url, database);
        var sockets = new SocketsHttpHandler { ConnectTimeout = TimeSpan.FromSeconds(5), AllowAutoRedirect = false };
        if (trusted is not null)
        {
            sockets.SslOptions.CertificateChainPolicy = new() { TrustMode = X509ChainTrustMode.CustomRootTrust, RevocationMode = X509RevocationMode.NoCheck };
            sockets.SslOptions.CertificateChainPolicy.CustomTrustStore.AddRange(trusted);
        }

        _http = new(new AsVersion1(sockets, new(url, $"write?db={Uri.EscapeDataString(database)}&precision=ms"), login)) { Timeout = Timeout };
        _writer = new(new InfluxDBClientOptions(url.AbsoluteUri) { Org = "-", Bucket = database, Timeout = Timeout, HttpClient = _http });
    }

    public void Write(string lines) => Guarded(() =>
    {
        _writer.GetWriteApiAsync().WriteRecordAsync(lines, WritePrecision.Ms).GetAwaiter().GetResult();
        return true;
    });

    public void Execute(string statement) => _ = Query(statement, _ => true).Count();

    /// <summary>The answer's rows, piece by piece as they arrive.</summary>
    public IEnumerable<TPiece> Query<TPiece>(string statement, Func<JsonElement, TPiece> read)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(_url, $"query?db={Uri.EscapeDataString(_database)}&epoch=ms&chunked=true&chunk_size=1000"))
        {
            Content = new FormUrlEncodedContent([new("q", statement)]),
        };
        using var response = Guarded(() => _http.Send(request, HttpCompletionOption.ResponseHeadersRead));
        using var lines = new StreamReader(response.Content.ReadAsStream());
        using var silence = new Timer(_ => response.Dispose());
        var isWhole = false;
        while (Next(lines, silence) is { } line)
        {
            using var piece = Guarded(() => response.IsSuccessStatusCode || line.StartsWith('{') ? JsonDocument.Parse(line) : throw new IOException($"status {(int)response.StatusCode}"));
            var result = piece.RootElement.TryGetProperty("results", out var results) ? results[0] : piece.RootElement;
            if (result.TryGetProperty("error", out var error))
                throw Failure(error.GetString());
            isWhole = !result.TryGetProperty("partial", out _);
            if (result.TryGetProperty("series", out var series) && series[0].TryGetProperty("values", out var rows))
                yield return read(rows);
        }

        // Readings that are missing from an answer could hide a danger.
        if (!isWhole || !response.IsSuccessStatusCode)
            throw Failure(response.IsSuccessStatusCode ? "its answer was cut short" : $"status {(int)response.StatusCode}");
    }

    /// <summary>It keeps readings for ever, in shards of a year, since a hall's whole history is read at once.</summary>
    public void CreateDatabaseIfMissing()
    {
        if (!Query("show databases", rows => rows.EnumerateArray().Any(row => row[0].ValueEquals(_database))).Any(has => has))
            Execute($"create database \"{_database}\" with duration inf shard duration 52w");
    }

    public void Dispose()
    {
        _writer.Dispose();
        _http.Dispose();
    }

    /// <summary>The client's timeout ends with the headers, so a server that hangs after them needs one of its own.</summary>
    private string? Next(StreamReader lines, Timer silence)
    {
        silence.Change(Timeout, System.Threading.Timeout.InfiniteTimeSpan);
        var line = Guarded(lines.ReadLine);
        silence.Change(System.Threading.Timeout.Infinite, System.Threading.Timeout.Infinite);
        return line;
    }

    private TResult Guarded<TResult>(Func<TResult> call)
    {
        try
        {
            return call();
        }
        catch (Exception e) when (e is HttpRequestException or IOException or InfluxException or OperationCanceledException or TimeoutException or JsonException or ObjectDisposedException)
        {
            throw Failure(e.GetBaseException().Message, e);
        }
    }

    private IOException Failure(string? why, Exception? cause = null) => new($"InfluxDB at {_url.Authority}: {why?.Trim()}", cause);

    /// <summary>The client library knows only the address for writing that version 2 has.</summary>
    private sealed class AsVersion1(HttpMessageHandler sockets, Uri write, AuthenticationHeaderValue? login) : DelegatingHandler(sockets)
    {
        protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) => base.Send(Amended(request), cancellationToken);

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) => base.SendAsync(Amended(request), cancellationToken);

        private HttpRequestMessage Amended(HttpRequestMessage request)
        {
            request.Headers.Authorization = login;
            if (request.RequestUri!.AbsolutePath.EndsWith("/api/v2/write", StringComparison.Ordinal))
                request.RequestUri = write;
            return request;
        }
    }
}
