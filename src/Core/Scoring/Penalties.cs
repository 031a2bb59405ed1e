using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// Tells penalties, the huge values such as 1e12 with which models answer a bad design, from real values. Everything
/// that it is given is minimised, so a maximised objective's -1e12 is a penalty too.
/// </summary>
/// <remarks>
/// Penalties lie beyond a gap of some decades, in which the objective has no value. The gap must be much wider than
/// the steps between the values below it, so that a front that really spans many decades has none. Finding them among
/// n points costs O(n) for each objective, or O(n log n) for one that has such a gap.
/// </remarks>
internal sealed class Penalties
{
    private const double LeastPenalty = 999;

    // Where every other value is 0, there is no scale to compare with, and only such a size as this tells.
    private const double SurePenalty = 1e30;

    // The decades that a gap must span. A number such as 1e6 or 99999 looks chosen, the more so among measured ones.
    private const double GapToLoneRoundNumbers = 2;
    private const double GapBetweenRoundNumbers = 3;
    private const double GapToAnyNumbers = 6;

    // The gap must also span this many of the steps between the values below it.
    private const int StepsInGap = 3;
    private const int StepsSampled = 5;

    // How far a penalty may be from a round number, since models often add it to the real value.
    private const double RoundTolerance = 0.005;

    private readonly double[] least;

    private Penalties(double[] least) => this.least = least;

    public static Penalties None { get; } = new([]);

    /// <summary>The objectives that have penalties, each with its least.</summary>
    public IEnumerable<(int Objective, double Least)> Found =>
        least.Index().Where(objective => double.IsFinite(objective.Item));

    public bool Any => least.Length > 0;

    /// <summary>The penalties of some solutions of one problem. Failed ones are passed over.</summary>
    public static Penalties Among(IEnumerable<Solution> solutions) =>
        Among(Solution.PointsOf([.. solutions.Where(solution => !solution.IsFailed)]));

    /// <summary>The penalties of some sets, judged together. They always leave at least one point real.</summary>
    public static Penalties Among(params IReadOnlyList<PointSet> sets) => Among(sets, realBelow: null);

    /// <summary>The same, where the user has given a point, such as a reference, below which values are real.</summary>
    public static Penalties Among(IReadOnlyList<PointSet> sets, double[]? realBelow)
    {
        int objectives = sets.Select(set => set.Objectives).DefaultIfEmpty().Max();
        double[] least =
        [
            .. Enumerable.Range(0, objectives).Select(j => LeastIn(ColumnOf(sets, j), realBelow?[j] ?? 0)),
        ];
        if (!least.Any(double.IsFinite))
            return None;

        var penalties = new Penalties(least);
        return sets.Any(set => penalties.RealPoints(set).Count > 0) ? penalties : None;
    }

    /// <summary>
    /// False where each large value of some new results is of a size with one that is taken to be real. It allocates
    /// nothing, and seldom looks at many solutions, so a search can ask at every step.
    /// </summary>
    public static bool MayBeIn(IReadOnlyList<Solution> results, IReadOnlyList<Solution> real)
    {
        for (int i = 0; i < results.Count; i++)
        {
            ReadOnlySpan<double> point = results[i].Minimized.AsSpan();
            for (int j = 0; j < point.Length; j++)
            {
                if (point[j] >= LeastPenalty && !results[i].IsFailed && !HasNear(real, j, point[j]))
                    return true;
            }
        }
        return false;
    }

    /// <summary>Whether a point has a penalty in any objective. Its other values then say nothing either.</summary>
    public bool Marks(ReadOnlySpan<double> point)
    {
        for (int j = 0; j < least.Length; j++)
        {
            if (double.IsFinite(least[j]) && point[j] >= least[j])
                return true;
        }
        return false;
    }

    public bool Marks(Solution solution) => Marks(solution.Minimized.AsSpan());

    public PointSet RealPoints(PointSet points) =>
        Any ? points.Subset([.. Enumerable.Range(0, points.Count).Where(i => !Marks(points[i]))]) : points;

    private static bool HasNear(IReadOnlyList<Solution> solutions, int objective, double value)
    {
        for (int i = 0; i < solutions.Count; i++)
        {
            if (solutions[i].Minimized[objective] / value is > 0.1 and < 10)
                return true;
        }
        return false;
    }

    /// <summary>An objective's finite values but for 0, which has no place among the decades.</summary>
    private static List<double> ColumnOf(IReadOnlyList<PointSet> sets, int objective)
    {
        List<double> values = [];
        foreach (PointSet set in sets)
        {
            for (int i = 0; i < set.Count; i++)
            {
                double value = set[i][objective];
                if (value != 0 && double.IsFinite(value))
                    values.Add(value);
            }
        }
        return values;
    }

    /// <summary>The least penalty among one objective's values, or infinity where it has none.</summary>
    private static double LeastIn(List<double> values, double realBelow)
    {
        if (!MayHaveGap(values))
            return double.PositiveInfinity;
        double[] bySize = [.. values.Distinct().OrderBy(Math.Abs)];

        // A model may have several penalties. Each is taken off the end before the next is looked for.
        int real = bySize.Length;
        bool areRound = true;
        for (int first = real - 1; first >= 0 && bySize[first] >= LeastPenalty; first--)
        {
            areRound &= IsRound(bySize[first]);
            if (!ArePenalties(bySize.AsSpan(first..real), areRound, below: bySize.AsSpan(..first)))
                continue;
            real = first;
            areRound = true;
        }
        return bySize.Skip(real).FirstOrDefault(value => value >= realBelow, double.PositiveInfinity);
    }

    /// <summary>Spares most sets the sorting: a gap of two decades passes over several powers of two.</summary>
    private static bool MayHaveGap(List<double> values)
    {
        if (!values.Exists(value => value >= LeastPenalty))
            return false;
        int[] powers = [.. values.Select(Math.ILogB).Distinct().Order()];
        if (powers[0] >= Math.ILogB(SurePenalty))
            return true;
        IEnumerable<int> afterGaps = powers.Skip(1).Where((power, i) => power - powers[i] > 5);
        return afterGaps.Any(power => power >= Math.ILogB(LeastPenalty));
    }

    private static bool ArePenalties(ReadOnlySpan<double> large, bool areRound, ReadOnlySpan<double> below)
    {
        if (below.IsEmpty)
            return large[0] >= SurePenalty;

        // One or two small values are more likely the end of a front than all of its real part.
        bool isOneValue = large[^1] <= large[0] * (1 + 2 * RoundTolerance);
        if (below.Length < 3 && !isOneValue)
            return false;

        return Decades(below[^1], large[0]) >= LeastGap(areRound, below[^1]) + StepsInGap * UsualStep(below);
    }

    private static double LeastGap(bool areRound, double largestReal)
    {
        if (!areRound)
            return GapToAnyNumbers;
        return IsShort(largestReal) ? GapBetweenRoundNumbers : GapToLoneRoundNumbers;
    }

    /// <summary>The median of the decades between the last few values.</summary>
    private static double UsualStep(ReadOnlySpan<double> bySize)
    {
        Span<double> steps = stackalloc double[Math.Min(StepsSampled, bySize.Length - 1)];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = Decades(bySize[^(i + 2)], bySize[^(i + 1)]);
        steps.Sort();
        return steps.IsEmpty ? 0 : steps[(steps.Length - 1) / 2];
    }

    private static double Decades(double small, double large) =>
        Math.Log10(Math.Abs(large)) - Math.Log10(Math.Abs(small));

    /// <summary>Whether a number is near one of a single digit, as 5e9 and 99999 are.</summary>
    private static bool IsRound(double value) => IsNearWhole(Mantissa(value), RoundTolerance);

    /// <summary>Whether a number has three digits at most, as those that people type have.</summary>
    private static bool IsShort(double value) => IsNearWhole(100 * Mantissa(value), 1e-12);

    private static double Mantissa(double value) =>
        Math.Abs(value) / Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))));

    private static bool IsNearWhole(double value, double tolerance) =>
        Math.Abs(value - Math.Round(value)) <= tolerance * value;
}
