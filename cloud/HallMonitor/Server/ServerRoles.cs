namespace HallMonitor.Server;

/// <summary>What one process of an installation does. Each answers the health checks.</summary>
[Flags]
internal enum ServerRoles
{
    /// <summary>Pages and API.</summary>
    Web = 1,

    /// <summary>The broker, and the feeds from outside.</summary>
    Ingest = 2,

    /// <summary>The jobs.</summary>
    Worker = 4,

    All = Web | Ingest | Worker,
}
