using System.CommandLine;
using HallMonitor.Ingest.IotHub;
using HallMonitor.Ingest.Messages;
using HallMonitor.Ingest.Mqtt;
using HallMonitor.Jobs;
using HallMonitor.Outbox;
using HallMonitor.Protocol.Input;
using HallMonitor.Server;
using HallMonitor.Storage;

namespace HallMonitor.Commands;

/// <summary>The options of serve, and what they stand for.</summary>
internal sealed class ServeOptions
{
    private readonly Option<string> _urls = Urls(), _mqtt = Mqtt("127.0.0.1:1883");
    private readonly Option<string> _certificate = Text("--tls-cert", "FILE", "The certificate and its chain, in PEM, for the broker and https addresses.");
    private readonly Option<string> _key = Text("--tls-key", "FILE", "Its key, in PEM.");
    private readonly Option<string> _broker = Text("--broker", "URL", "An outside broker, like mqtts://USER@HOST:8883. Its password is in HALLMONITOR_BROKER_PASSWORD.");
    private readonly Option<string> _brokerCa = Text("--broker-ca", "FILE", "The certificates to trust for it, in PEM.");
    private readonly Option<string> _publicUrl = Text("--public-url", "URL", "Where people reach the pages, for links in mails, calendars and labels. By default the first of --urls.");
    private readonly Option<string> _proxy = Text("--proxy", "ADDRESS", "A proxy on another machine that ends TLS, like 10.0.0.5 or 10.0.0.0/24; several are separated by ','.");
    private readonly Option<string> _smtp = Text("--smtp", "URL", "The mail server, like smtps://USER@HOST:465. Its password is in HALLMONITOR_SMTP_PASSWORD. Without it, no mail goes out.");
    private readonly Option<string> _mailFrom = Text("--mail-from", "ADDRESS", "The sender of the mails. By default USER, if that is an address.");
    private readonly Option<string> _roles = Text("--roles", "web,ingest,worker", "What this process does. By default all three.");
    private readonly Option<string> _logFormat = Text("--log-format", "text|json", "Of the log on standard error. By default text.");
    private readonly Option<int> _burstDays = new("--keep-bursts-days")
    {
        HelpName = "DAYS",
        Description = "For how long the samples of acceleration bursts are kept. Their modes stay.",
        DefaultValueFactory = _ => Chores.UsualBurstDays,
    };

    private readonly WeatherOptions _weather = new();

    public IEnumerable<Option> All => [_urls, _publicUrl, _proxy, _mqtt, _certificate, _key, _broker, _brokerCa, _smtp, _mailFrom, _weather.Url, _weather.KeyFile, _roles, _logFormat, _burstDays];

    public static Option<string> Urls() => new("--urls") { HelpName = "URL", Description = "Where to listen for HTTP; several are separated by ';'.", DefaultValueFactory = _ => "http://127.0.0.1:5080" };

    public static Option<string> Mqtt(string usual) => Text("--mqtt", "HOST:PORT", $"Where the broker listens. By default {usual}.");

    public ServerSettings Settings(ParseResult parsed)
    {
        var roles = Roles(parsed.GetValue(_roles));
        if (!roles.HasFlag(ServerRoles.Ingest) && new[] { _mqtt, _broker }.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } unused)
            throw new InputException($"{unused.Name} needs the role ingest. Add that to --roles, or leave {unused.Name} out.");
        return ServerSettings.Parse(parsed.GetRequiredValue(_urls), parsed.GetValue(_mqtt), parsed.GetValue(_certificate), parsed.GetValue(_key), parsed.GetValue(_proxy)) with
        {
            Roles = roles,
            PublicUrl = ServerSettings.ParsePublicUrl(parsed.GetValue(_publicUrl)),
            Mail = MailServer.Parse(parsed.GetValue(_smtp), parsed.GetValue(_mailFrom), Environment.GetEnvironmentVariable("HALLMONITOR_SMTP_PASSWORD")),
            Weather = _weather.Service(parsed),
            LogFormat = CommonOptions.Choice<LogFormat>(parsed, _logFormat) ?? LogFormat.Text,
            KeepsBurstsDays = parsed.GetValue(_burstDays) is >= 1 and <= 36_500 and var days ? days : throw new InputException("--keep-bursts-days must be from 1 to 36500."),
        };
    }

    public List<Feed> Feeds(ParseResult parsed, DataFolder data, Inbox inbox, Action<string> log)
    {
        var (feeds, seats) = (new List<Feed>(), data.Servers is null ? null : new Seats(data.Cache));
        if (parsed.GetValue(_broker) is { } address)
            feeds.Add(new OutsideBroker(BrokerUrl(address), Environment.GetEnvironmentVariable("HALLMONITOR_BROKER_PASSWORD"), parsed.GetValue(_brokerCa), inbox, log, seats));
        if (HubEndpoint.Parse(Environment.GetEnvironmentVariable("HALLMONITOR_IOT_HUB"), Environment.GetEnvironmentVariable("HALLMONITOR_IOT_HUB_GROUP")) is { } hub)
            feeds.Add(new HubFeed(hub, inbox, data.Messages, log));
        return feeds;
    }

    private static Option<string> Text(string name, string helpName, string description) => new(name) { HelpName = helpName, Description = description };

    private static ServerRoles Roles(string? text) => text?.Split([',', ';', '+', ' '], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("").Aggregate(default(ServerRoles), (roles, name) => roles
        | (Enum.GetValues<ServerRoles>().FirstOrDefault(role => Names.Plain($"{role}") == Names.Plain(name)) is not 0 and var known ? known
            : throw new InputException($"--roles cannot hold {InputException.Quote(name)}. Give any of web, ingest and worker, separated by commas."))) ?? ServerRoles.All;

    private static Uri BrokerUrl(string text) => Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "mqtt" or "mqtts", Host: not "" } && !url.UserInfo.Contains(':')
        ? url
        : throw new InputException("--broker must be like mqtts://USER@HOST:8883 or mqtt://127.0.0.1:1883. Put the password into HALLMONITOR_BROKER_PASSWORD.");
}
