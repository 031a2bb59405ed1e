using System.Collections.Concurrent;
using System.Diagnostics;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using Serilog;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// The processes of one problem: as many as evaluations were ever under way at once. One that misbehaves is never used
/// again.
/// </summary>
internal sealed class SimulatorPool(
    SimulatorCommand command,
    ReplyFormat format,
    ILogger log,
    CancellationToken cancellation
) : IDisposable
{
    private const string FlushHint =
        "Check that it ends each reply with a newline and flushes it (Python: "
        + "print(..., flush=True); C: fflush(stdout)), "
        + "and that it reads one line at a time.";

    private const double SecondsBeforeHint = 5;
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestGrace = TimeSpan.FromSeconds(30);

    private readonly ConcurrentStack<Simulator> idle = [];
    private readonly ProcessGuard guard = new();
    private volatile bool hasAnswered;
    private volatile bool isDisposed;
    private int hinted;
    private int warnedOfChatter;
    private TimeSpan latestEvaluation;

    /// <exception cref="EvaluationException">The program crashed, hung or gave no proper reply.</exception>
    public double[] Evaluate(byte[] request)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            Simulator simulator = TakeIdle() ?? new Simulator(command, guard, log);
            double[]? values = null;
            try
            {
                using (cancellation.Register(simulator.Kill))
                    values = Exchange(simulator, request);
                if (values is not null)
                    return values;
            }
            catch (EvaluationException error)
            {
                string errors = simulator.KillAndReadErrors();
                cancellation.ThrowIfCancellationRequested();
                throw errors.Length == 0
                    ? error
                    : new EvaluationException($"{error.Message} Its standard error ends:\n{errors}");
            }
            finally
            {
                if (values is null)
                    simulator.Dispose();
                else
                    idle.Push(simulator);
            }
        }
    }

    /// <summary>
    /// Closes each program's input, gives it time to end, and kills what is left. No evaluation may be under way.
    /// </summary>
    public void Dispose()
    {
        isDisposed = true;
        Simulator[] all = [.. idle];
        idle.Clear();
        foreach (Simulator simulator in all)
            simulator.CloseInput();
        // One that is a reply behind is still at work on its last design, and that reply is what gives it away.
        TimeSpan patience = TimeSpan.FromTicks(Math.Min((Grace + 2 * latestEvaluation).Ticks, LongestGrace.Ticks));
        long start = Stopwatch.GetTimestamp();
        foreach (Simulator simulator in all)
        {
            using (cancellation.Register(simulator.Kill))
            {
                while (simulator.Receive(Left()) is { } line && !WarnIfReply(line) && Left() > TimeSpan.Zero) { }
                simulator.WaitForExit(Left());
            }
            simulator.Dispose();
        }
        guard.Dispose();

        TimeSpan Left() => TimeSpan.FromTicks(Math.Max((patience - Stopwatch.GetElapsedTime(start)).Ticks, 0));
    }

    private Simulator? TakeIdle()
    {
        while (idle.TryPop(out Simulator? simulator))
        {
            OutputLine? stray = simulator.Receive(TimeSpan.Zero);
            if (stray is null && !simulator.IsOver)
                return simulator;
            if (stray is not null && !WarnIfReply(stray) && Interlocked.Exchange(ref warnedOfChatter, 1) == 0)
                log.Warning(
                    "{Problem}: the program printed {Line} after its reply, so it is started again. {Cure}",
                    command.Name,
                    InputException.Quote(stray.Text),
                    ReplyFormat.OnlyReplies
                );
            simulator.Dispose();
        }
        return null;
    }

    private bool WarnIfReply(OutputLine stray)
    {
        if (!format.Fits(stray.Text))
            return false;
        log.Warning(
            "{Problem}: the program printed more replies than it was sent designs, the last being {Line}, "
                + "so earlier results may belong to other designs. {Cure} Then run it into a new folder.",
            command.Name,
            InputException.Quote(stray.Text),
            ReplyFormat.OnlyReplies
        );
        return true;
    }

    /// <summary>
    /// Null if the program has chosen to end after an earlier reply, which is no fault of this design.
    /// </summary>
    private double[]? Exchange(Simulator simulator, byte[] request)
    {
        long start = Stopwatch.GetTimestamp();
        simulator.Send(request);
        OutputLine? line = Await(simulator, start);
        if (line is null or { End: LineEnd.Closed })
        {
            int? status = simulator.WaitForExit(Grace);
            if (status == 0 && line is null && simulator.HasAnswered)
                return null;
            ProcessFamily.ThrowIfInterrupted(status, cancellation);
            throw new EvaluationException(
                (
                    status is null
                        ? "The program closed its standard output"
                        : Invariant($"The program ended with status {status}")
                )
                    + (
                        line is null
                            ? " before it replied."
                            : $" before it ended the line {InputException.Quote(line.Text)}."
                    )
            );
        }
        if (line.End == LineEnd.Limit)
            throw new EvaluationException($"The reply is longer than the limit of 1 MiB. {ReplyFormat.OnlyReplies}");

        double[] values = format.Parse(line.Text);
        if (line.IsFollowed)
        {
            // The first of the two may be the late reply to an earlier design.
            if (simulator.HasAnswered && simulator.Receive(Grace) is { } second)
                WarnIfReply(second);
            throw new EvaluationException(
                $"The program printed more than one line for one design. {ReplyFormat.OnlyReplies}"
            );
        }
        (simulator.HasAnswered, hasAnswered, latestEvaluation) = (true, true, Stopwatch.GetElapsedTime(start));
        return values;
    }

    private OutputLine? Await(Simulator simulator, long start)
    {
        while (true)
        {
            double waited = Stopwatch.GetElapsedTime(start).TotalSeconds;
            double left = (command.Timeout ?? double.PositiveInfinity) - waited;
            if (waited >= SecondsBeforeHint && !hasAnswered && Interlocked.Exchange(ref hinted, 1) == 0)
                log.Warning(
                    "{Problem}: no reply yet after {Seconds} s. That is fine if the program is slow. {Hint}",
                    command.Name,
                    SecondsBeforeHint,
                    FlushHint
                );
            if (simulator.Receive(TimeSpan.FromSeconds(Math.Clamp(left, 0.001, 1))) is { } line)
                return line;
            if (simulator.IsOver)
                return null;
            if (left <= 0)
                throw new EvaluationException(
                    Invariant($"No reply came within the 'timeout' of {command.Timeout} ")
                        + Invariant($"s.{(hasAnswered ? "" : $" {FlushHint}")}")
                );
        }
    }
}
