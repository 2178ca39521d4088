namespace HallMonitor.Tests.OnServers;

// The same tests once more, with the book in PostgreSQL and the readings in InfluxDB.
public sealed class ReadingStoreTests : Storage.ReadingStoreTests, IOnServers;

public sealed class InboxTests : Gateways.InboxTests, IOnServers;

public sealed class ApiTests : Gateways.ApiTests, IOnServers;

public sealed class KeepingTests : Keeping.KeepingTests, IOnServers;

public sealed class LoginTests : Access.LoginTests, IOnServers;

public sealed class RoleTests : Access.RoleTests, IOnServers;

public sealed class DocumentTests : Core.Book.DocumentTests, IOnServers;

public sealed class CrackLogTests : Core.Cracks.CrackLogTests, IOnServers;

public sealed class SigningTests : Core.Inspections.SigningTests, IOnServers;

public sealed class ApprovalTests : Core.Decisions.ApprovalTests, IOnServers;

public sealed class WatcherTests : Watching.WatcherTests, IOnServers;

public sealed class AlarmTests : Watching.AlarmTests, IOnServers;

public sealed class OutboxTests : Watching.OutboxTests, IOnServers;

public sealed class CalendarMailTests : Watching.CalendarMailTests, IOnServers;

public sealed class ModeRoundsTests : Watching.ModeRoundsTests, IOnServers;

public sealed class WeatherRoundsTests : Watching.WeatherRoundsTests, IOnServers;
