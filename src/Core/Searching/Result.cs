using System.Text;
using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>What a run found.</summary>
public sealed class Result
{
    // Null only where nothing has been evaluated.
    private readonly Problem? problem;

    internal Result(IReadOnlyList<Solution> elite, long evaluations, long failedEvaluations, StopReason stopReason)
    {
        Evaluations = evaluations;
        FailedEvaluations = failedEvaluations;
        StopReason = stopReason;
        problem = elite.Count > 0 ? elite[0].Problem : null;
        Front = FrontOf(elite);
        LeastViolating = Front.Count > 0 ? [] : NearestMisses([.. elite.Where(solution => !solution.IsFailed)]);
    }

    /// <summary>
    /// The feasible non-dominated members of the final population or archive, each design once, from best to worst in
    /// the first objective. Empty where none is feasible.
    /// </summary>
    public IReadOnlyList<Solution> Front { get; }

    /// <summary>
    /// Where nothing is feasible, up to ten of the nearest misses, least violation first; otherwise empty.
    /// </summary>
    public IReadOnlyList<Solution> LeastViolating { get; }

    /// <summary>
    /// Whether the objectives and constraints of <see cref="Front"/> are a model's estimates, and not what was
    /// measured. They are for a noisy problem that is searched by surrogates. A journal keeps the measurements.
    /// </summary>
    public bool IsEstimated { get; internal init; }

    /// <summary>How many evaluations were made, failures included.</summary>
    public long Evaluations { get; }

    /// <summary>How many of them failed.</summary>
    public long FailedEvaluations { get; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; }

    /// <summary>The revision of the algorithm that ended the run.</summary>
    internal int Revision { get; init; } = 1;

    /// <summary>
    /// The front of any solutions of one problem, such as those of several runs, chosen and ordered as
    /// <see cref="Front"/> is.
    /// </summary>
    public static IReadOnlyList<Solution> FrontOf(IEnumerable<Solution> solutions)
    {
        Solution[] feasible = [.. solutions.Where(solution => solution.IsFeasible)];
        return [.. DistinctInOrder(Pareto.NonDominated(Solution.PointsOf(feasible)).Select(i => feasible[i]))];
    }

    /// <summary>
    /// Chooses one design of the front, as <c>moeakit pick</c> does: the knee or, where the front has none, the most
    /// balanced design. Units do not matter, and designs with a penalty value such as 1e12 are passed over.
    /// </summary>
    /// <exception cref="InvalidOperationException">The front is empty.</exception>
    public Solution Pick() => Choose(weights: null, limits: []);

    /// <summary>
    /// Chooses among the designs within some limits. An objective that a limit keeps from being too bad has no further
    /// say, so that <c>"mass&lt;=3"</c> gives the stiffest design of at most that mass.
    /// </summary>
    /// <param name="limits">Conditions on any column, such as <c>"mass&lt;=3"</c> or <c>"metal=steel"</c>.</param>
    /// <exception cref="ArgumentException">A limit cannot be read, or no design meets them all.</exception>
    /// <exception cref="InvalidOperationException">The front is empty.</exception>
    public Solution Pick(params IEnumerable<string> limits) => Choose(weights: null, limits);

    /// <summary>
    /// Chooses the design whose largest weighted shortfall is least, with each objective scaled from 0 at its best
    /// value on the front to 1 at its worst.
    /// </summary>
    /// <param name="weights">How much each objective matters, from 0 up, also for a maximised one.</param>
    /// <param name="limits">Conditions on any column, such as <c>"mass&lt;=3"</c> or <c>"metal=steel"</c>.</param>
    /// <exception cref="ArgumentException">A weight or a limit is wrong, or no design meets the limits.</exception>
    /// <exception cref="InvalidOperationException">The front is empty.</exception>
    public Solution Pick(IReadOnlyList<double> weights, params IEnumerable<string> limits)
    {
        ArgumentNullException.ThrowIfNull(weights);
        return Choose(weights, limits);
    }

    /// <summary>
    /// Writes the front as a results folder's <c>front.csv</c> has it: a header, then each design's objectives,
    /// constraints and variables, the same in every locale. The writer is left open.
    /// </summary>
    public void WriteCsv(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (problem is not null)
            CsvRows.WriteSolutions(writer, problem, Front);
    }

    /// <summary>As <see cref="WriteCsv(TextWriter)"/>, in UTF-8. The stream is left open.</summary>
    public void WriteCsv(Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        WriteCsv(writer);
    }

    private Solution Choose(IReadOnlyList<double>? weights, IEnumerable<string> limits)
    {
        if (Front.Count == 0)
        {
            throw new InvalidOperationException(
                $"There is no feasible design to pick. {nameof(LeastViolating)} has the nearest misses."
            );
        }
        var table = new SolutionTable(Front[0].Problem, Front);
        if (weights is not null)
            weights = Picker.Checked(weights, table.ObjectiveNames);
        return Front[Picker.Pick(table, [.. limits.Select(limit => Limit.Parse(limit, table))], weights).Row];
    }

    private static Solution[] NearestMisses(Solution[] infeasible) => [.. DistinctInOrder(infeasible).Take(10)];

    private static IEnumerable<Solution> DistinctInOrder(IEnumerable<Solution> solutions)
    {
        Solution? last = null;
        foreach (Solution solution in solutions.Order(Comparer<Solution>.Create(Compare)))
        {
            if (last is null || Compare(last, solution) != 0)
                yield return solution;
            last = solution;
        }
    }

    private static int Compare(Solution a, Solution b)
    {
        int order = a.Violation.CompareTo(b.Violation);
        if (order == 0)
            order = a.Minimized.AsSpan().SequenceCompareTo(b.Minimized.AsSpan());
        return order != 0 ? order : a.Variables.AsSpan().SequenceCompareTo(b.Variables.AsSpan());
    }
}
