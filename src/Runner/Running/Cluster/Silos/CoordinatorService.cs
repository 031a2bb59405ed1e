using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace MoeaKit.Runner.Running;

/// <summary>The first process's end of the calls.</summary>
internal sealed class CoordinatorService(
    GrainId id,
    Silo silo,
    ILoggerFactory loggers,
    WorkerRegistry registry,
    WorkQueue queue
) : GrainService(id, silo, loggers), ICoordinatorService
{
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(3);

    private readonly ResultPieces pieces = new();

    public Task<string> Greet(SiloAddress worker, string greeting) =>
        Task.FromResult(
            JsonSerializer.Serialize(registry.Greet(worker, JsonSerializer.Deserialize<JoinRequest>(greeting)!))
        );

    public Task<bool> TakePiece(SiloAddress worker, int job, int index, string piece)
    {
        pieces.Add(new Job(worker.ToParsableString(), job), index, piece);
        return Task.FromResult(true);
    }

    public async Task<string> NextWork(SiloAddress worker, int job, int index, string piece)
    {
        var asker = new Job(worker.ToParsableString(), job);
        WorkResult? last = JsonSerializer.Deserialize<WorkResult>(pieces.Complete(asker, index, piece) ?? "null");
        return JsonSerializer.Serialize(await queue.Next(asker, last, Poll, CancellationToken.None));
    }

    public Task<bool> IsOver(SiloAddress worker) => registry.IsOver(Poll);

    public Task Leave(SiloAddress worker)
    {
        registry.Remove(worker, died: false);
        return Task.CompletedTask;
    }
}
