using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// Gives a run up when its model never works. One that crashes is soon taken for broken. One that answers NaN is
/// running, and may be valid in a small part of its space, so it gets much longer. Failures count by id and not by
/// arrival, so that the verdict does not depend on the order of evaluation.
/// </summary>
internal sealed class FailureWatch
{
    // Enough that a model which crashes on half of its designs is given up about once in a million runs.
    private const int MostCrashes = 20;

    private readonly Search search;
    private readonly bool hasWorked;
    private readonly bool isResumed;
    private readonly long mostFailures;
    private long crashes;
    private long failures;
    private Solution? first;

    public FailureWatch(Search search)
    {
        this.search = search;
        hasWorked = search.Evaluations > search.FailedEvaluations;
        isResumed = search.Evaluations > 0;
        failures = search.FailedEvaluations;
        mostFailures = Math.Clamp(search.Budget / 5 * 2, 50, 5000);
    }

    private bool HasOnlyFailures => search.Evaluations == search.FailedEvaluations;

    /// <exception cref="EvaluationException">It is one too many.</exception>
    public void Count(Solution failure)
    {
        if (hasWorked)
            return;
        if (first is null || failure.Id < first.Id)
            first = failure;
        if (failure.IsCrash && IsAmongFirst(failure, MostCrashes) && ++crashes == MostCrashes)
            throw GiveUp(MostCrashes);
        if (IsAmongFirst(failure, mostFailures) && ++failures >= mostFailures)
            throw GiveUp(failures);
    }

    /// <summary>For a run that has ended before either limit, on a small budget or in a small space.</summary>
    public void ThrowIfNothingWorked()
    {
        if (first is not null && HasOnlyFailures)
            throw GiveUp(search.Evaluations);
    }

    private bool IsAmongFirst(Solution failure, long count) => isResumed ? HasOnlyFailures : failure.Id <= count;

    private EvaluationException GiveUp(long count) =>
        new(
            Invariant($"The first {count} evaluations all failed. The first error was: {first!.Error}"),
            first.Exception
        );
}
