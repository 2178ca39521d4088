namespace HallMonitor.Core.Assessment.Checkpoints;

/// <summary>One for each hall. It is a cache: without it, an assessment takes longer and says the same.</summary>
internal interface ICheckpointStore
{
    byte[]? Read(string hall);

    void Put(string hall, byte[] checkpoint);
}
