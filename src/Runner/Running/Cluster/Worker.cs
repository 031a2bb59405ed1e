using System.Diagnostics;
using System.Net;
using System.Text.Json;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>
/// A process that helps with another's experiment. Whenever it loses the cluster, it drops its work and joins again as
/// a new silo.
/// </summary>
internal sealed class Worker(
    ClusterSettings settings,
    IPEndPoint? advertised,
    Experiment experiment,
    int jobs,
    ILogger log
)
{
    private static readonly TimeSpan UsualWaitAfterLoss = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan Retry = TimeSpan.FromMilliseconds(250);

    private readonly Stopwatch waiting = new();
    private readonly Lock sending = new();
    private bool hasMet;
    private long done;

    /// <summary>
    /// Works until the experiment ends, and says whether it did: false if the first process stayed away for longer than
    /// <paramref name="wait"/>.
    /// </summary>
    public bool Help(TimeSpan? wait, CancellationToken cancellation)
    {
        waiting.Start();
        log.Information("Waiting for the first process at {Address}.", settings.First.ToString());
        while (waiting.Elapsed < (wait ?? (hasMet ? UsualWaitAfterLoss : TimeSpan.MaxValue)))
        {
            if (ConnectionProbe.IsAnswered(settings, cancellation).GetAwaiter().GetResult() && TryJoin(cancellation))
            {
                log.Information(
                    "The experiment has ended. This worker did {Work}.",
                    Numbers.Count(done, "piece") + " of work"
                );
                return true;
            }
            Task.Delay(Retry, cancellation).Wait(cancellation);
        }
        return false;
    }

    private bool TryJoin(CancellationToken cancellation)
    {
        if (!hasMet)
            waiting.Restart();
        hasMet = true;
        IPEndPoint own = advertised
            ?? Addresses.Free(new(Addresses.OwnOnRouteTo(settings.First), 0), new Place("--join"));
        using var silo = new ClusterSilo(settings, Addresses.ListeningFor(own), own, _ => { });
        using var session = CancellationTokenSource.CreateLinkedTokenSource(cancellation, silo.Expelled);
        try
        {
            silo.Start(session.Token);
            SiloAddress first = silo.Membership.CurrentSnapshot.Members.Values.Where(member =>
                    member.Status == SiloStatus.Active && member.SiloAddress.Endpoint.Equals(settings.First)
                )
                .MaxBy(member => member.SiloAddress.Generation)
                ?.SiloAddress
                ?? throw new InvalidOperationException(
                    "It is not in the membership table. Do both have the same --redis?"
                );
            ICoordinatorService coordinator = silo.CoordinatorOn(first);
            Greet(coordinator, silo.Address, session.Token);
            WorkUntilOver(coordinator, silo.Address, session, cancellation);
            return true;
        }
        catch (Exception error) when (error is not InputException && !cancellation.IsCancellationRequested)
        {
            string reason = silo.Expelled.IsCancellationRequested
                ? "It took this worker for dead."
                : error.Message.Split('\n')[0];
            log.Warning(
                "No contact with the first process at {Address}; trying again. {Reason}",
                settings.First.ToString(),
                reason.Length > 200 ? reason[..200] + "..." : reason
            );
            return false;
        }
    }

    private void Greet(ICoordinatorService coordinator, SiloAddress own, CancellationToken session)
    {
        string answer = Await(
            coordinator.Greet(own, JsonSerializer.Serialize(JoinRequest.Of(experiment, jobs))),
            session
        );
        (string? objection, string? warning) = JsonSerializer.Deserialize<Admission>(answer)!;
        if (objection is not null)
            throw new Place(settings.First.ToString()).Error($"this worker is refused: {objection}");
        log.Information("Joined as {Address}, with {Jobs}.", own.Endpoint.ToString(), Numbers.Count(jobs, "job"));
        if (warning is not null)
            log.Warning("This worker: {Warning}", warning);
    }

    private void WorkUntilOver(
        ICoordinatorService coordinator,
        SiloAddress own,
        CancellationTokenSource session,
        CancellationToken interrupted
    )
    {
        CancellationToken token = session.Token;
        using var problems = new OpenProblems(experiment.Problems, log, token);
        Task working = new WorkExecutor(experiment, log, token).Start(jobs, (job, last) =>
        {
            if (last is not null)
                Interlocked.Increment(ref done);
            return Exchange(coordinator, own, job, last, token);
        });

        bool isOver = false;
        try
        {
            while (!isOver)
                isOver = Insist(() => coordinator.IsOver(own), Silence, token);
        }
        finally
        {
            session.Cancel();
            Task.WaitAny([coordinator.Leave(own)], TimeSpan.FromSeconds(2));
            // An evaluation in this process cannot be stopped, and its job is not free until it ends.
            while (!isOver && !interrupted.IsCancellationRequested && !working.Wait(Retry, CancellationToken.None))
                continue;
            waiting.Restart();
        }
    }

    /// <summary>Sends a job's last result, and gets its next work.</summary>
    private WorkItem? Exchange(
        ICoordinatorService coordinator,
        SiloAddress own,
        int job,
        WorkResult? last,
        CancellationToken session
    )
    {
        string[] pieces = ResultPieces.Split(last?.ToMessage() ?? "null");
        int final = pieces.Length - 1;
        foreach (int index in Enumerable.Range(0, final))
        {
            // The jobs take turns, or their pieces together would hold the line as a whole result does.
            lock (sending)
                Insist(() => coordinator.TakePiece(own, job, index, pieces[index]), TimeSpan.MaxValue, session);
        }
        string next = Insist(() => coordinator.NextWork(own, job, final, pieces[final]), TimeSpan.MaxValue, session);
        return JsonSerializer.Deserialize<WorkItem>(next);
    }

    /// <summary>Repeats a call until it is answered, or has failed for so long.</summary>
    private static T Insist<T>(Func<Task<T>> call, TimeSpan patience, CancellationToken session)
    {
        for (long start = Stopwatch.GetTimestamp(); ; Task.Delay(Retry, session).Wait(session))
        {
            try
            {
                return Await(call(), session);
            }
            catch (Exception) when (session.IsCancellationRequested || Stopwatch.GetElapsedTime(start) < patience)
            {
                session.ThrowIfCancellationRequested();
            }
        }
    }

    private static T Await<T>(Task<T> call, CancellationToken session) =>
        call.WaitAsync(session).GetAwaiter().GetResult();
}
