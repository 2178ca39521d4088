namespace HallMonitor.Core.Watching;

/// <summary>What the processes of one installation know of each other's work. None of it is needed to get a verdict right.</summary>
internal interface IJobStore
{
    /// <summary>Null while another has that turn. It ends when it is disposed, or its process dies.</summary>
    IDisposable? TryTakeTurn(string name);

    /// <summary>When each job was last seen to get on, or a seat at the broker was taken.</summary>
    IReadOnlyDictionary<string, DateTime> Pulses();

    void Pulse(string job, DateTime time);
}
