using Orleans.Runtime.Services;
using Orleans.Services;

namespace MoeaKit.Runner.Running;

/// <summary>
/// What a worker may ask of the first process. Messages are JSON, so that a worker of another version can still be told
/// that it is one. No call lasts longer than a few seconds, however long the work does: Orleans gives a grain service
/// 30 to answer.
/// </summary>
[Alias("MoeaKit.Coordinator")]
internal interface ICoordinatorService : IGrainService
{
    /// <summary>Takes a <see cref="JoinRequest"/>, and gives an <see cref="Admission"/>.</summary>
    [Alias("Greet")]
    Task<string> Greet(SiloAddress worker, string greeting);

    /// <summary>Takes one of the <see cref="ResultPieces"/> of a large result, other than the last.</summary>
    [Alias("Piece")]
    Task<bool> TakePiece(SiloAddress worker, int job, int index, string piece);

    /// <summary>
    /// Takes the last or only piece of a job's <see cref="WorkResult"/>, and gives its next <see cref="WorkItem"/>.
    /// Either may be null.
    /// </summary>
    [Alias("Next")]
    Task<string> NextWork(SiloAddress worker, int job, int index, string piece);

    /// <summary>Waits a little for the experiment to end, and says whether it has.</summary>
    [Alias("IsOver")]
    Task<bool> IsOver(SiloAddress worker);

    /// <summary>Hands back the worker's work, with no blame on it.</summary>
    [Alias("Leave")]
    Task Leave(SiloAddress worker);
}

/// <summary>
/// Reaches the service on one silo. A grain service needs no directory, so a dead worker cannot take the way to it
/// along.
/// </summary>
internal sealed class CoordinatorClient(IServiceProvider services) : GrainServiceClient<ICoordinatorService>(services)
{
    public ICoordinatorService On(SiloAddress silo) => GetGrainService(silo);
}
