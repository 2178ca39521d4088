using System.Net;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using HallMonitor.Ingest.Weather;
using HallMonitor.Jobs;
using HallMonitor.Outbox;
using HallMonitor.Protocol.Input;
using HallMonitor.Protocol.Wire;

namespace HallMonitor.Server;

/// <summary>Where the server listens. Secrets cross a network only under TLS, or from a proxy that is named.</summary>
/// <param name="Mqtt">Null for the usual port, which may turn out to be taken.</param>
internal sealed record ServerSettings(IReadOnlyList<Uri> Urls, IPEndPoint? Mqtt, SslStreamCertificateContext? Certificate)
{
    private const string NeedsTls = "needs TLS: give --tls-cert and --tls-key.";

    public ServerRoles Roles { get; init; } = ServerRoles.All;

    public LogFormat LogFormat { get; init; }

    public int KeepsBurstsDays { get; init; } = Chores.UsualBurstDays;

    /// <summary>Those that end TLS before us, and whose word on a request's scheme, host and sender counts.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; private init; } = [];

    /// <summary>Where people reach the pages, if that is not where the server listens.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>Null if no mail goes out.</summary>
    public MailServer? Mail { get; init; }

    /// <summary>Null if no weather is fetched, as in the demo.</summary>
    public OpenMeteo? Weather { get; init; }

    public static Uri? ParsePublicUrl(string? text) => text is null ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Fragment: "" } ? url
        : throw new InputException($"--public-url {InputException.Quote(text)} is no address of a site. Give one like https://halls.example.org.");

    public static ServerSettings Parse(string urls, string? mqtt, string? certificateFile, string? keyFile, string? proxies = null)
    {
        var certificate = (certificateFile ?? keyFile) is null ? null : Load(certificateFile ?? throw new InputException("--tls-key needs --tls-cert. Give both."), keyFile ?? certificateFile);
        var settings = new ServerSettings([.. urls.Split(';', StringSplitOptions.TrimEntries).Select(ParseUrl)], mqtt is null ? null : ParseEndPoint(mqtt), certificate)
        {
            Proxies = [.. proxies?.Split([',', ';'], StringSplitOptions.TrimEntries).Select(ParseNetwork) ?? []],
        };
        return settings.Urls.FirstOrDefault(url => url.Scheme == "http" && !url.IsLoopback && proxies is null) is { } open
                ? throw new InputException($"--urls {open} is no loopback address like http://127.0.0.1:5080, so it must be https, which {NeedsTls} Or name the proxy that ends TLS with --proxy.")
            : certificate is not null ? settings
            : settings.Urls.FirstOrDefault(url => url.Scheme == "https") is { } secure ? throw new InputException($"--urls {secure} {NeedsTls}")
            : settings.Mqtt is { } broker && !IPAddress.IsLoopback(broker.Address) ? throw new InputException($"--mqtt {mqtt} is not on loopback, so it {NeedsTls}")
            : settings;
    }

    private static Uri ParseUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" } && (url.Host == "localhost" || url.HostNameType != UriHostNameType.Dns)
            ? url is { Host: "localhost", Port: 0 } ? new UriBuilder(url) { Host = "127.0.0.1" }.Uri : url
            : throw new InputException($"--urls {InputException.Quote(text)} is no address to listen on. Give one like http://127.0.0.1:5080 or https://0.0.0.0:8443.");

    private static IPNetwork ParseNetwork(string text) => IPNetwork.TryParse(text, out var network) ? network
        : text.Any(c => c is '.' or ':') && IPAddress.TryParse(text, out var address) ? new(address, 8 * address.GetAddressBytes().Length)
        : throw new InputException($"--proxy {InputException.Quote(text)} is no address or network. Give one like 10.0.0.5 or 10.0.0.0/24.");

    private static IPEndPoint ParseEndPoint(string text) => text.Contains(':') && IPEndPoint.TryParse(text.Replace("localhost:", "127.0.0.1:", StringComparison.OrdinalIgnoreCase), out var address)
        ? address
        : throw new InputException($"--mqtt {InputException.Quote(text)} is no address to listen on. Give one like 127.0.0.1:1883 or 0.0.0.0:8883.");

    private static SslStreamCertificateContext Load(string certificateFile, string keyFile)
    {
        var chain = Tls.Certificates(certificateFile);
        try
        {
            // Windows cannot serve TLS with a key that was only read from PEM.
            using var pem = X509Certificate2.CreateFromPem(UserFile.ReadText(certificateFile), UserFile.ReadText(keyFile));
            return SslStreamCertificateContext.Create(X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null), chain, offline: true);
        }
        catch (Exception e) when (e is CryptographicException or ArgumentException)
        {
            throw new InputException($"{keyFile} does not hold the key of {certificateFile}. Give --tls-key the PEM file with that key, not encrypted.");
        }
    }
}
