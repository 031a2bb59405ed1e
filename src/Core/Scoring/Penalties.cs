using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// Tells penalties, the huge values such as 1e12 with which models answer a bad design, from real values. Everything
/// that it is given is minimised, so a maximised objective's -1e12 is a penalty too.
/// </summary>
/// <remarks>
/// Penalties lie beyond a gap of some decades, in which the objective has no value. The gap must be much wider than
/// the steps between the values below it, so that a front that really spans many decades has none. Finding them among
/// n points costs O(n log n) for each objective that reaches 999, and O(n) for the others.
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
    public static Penalties Among(params IReadOnlyList<PointSet> sets)
    {
        int objectives = sets.Select(set => set.Objectives).DefaultIfEmpty().Max();
        double[] least = [.. Enumerable.Range(0, objectives).Select(j => LeastIn(sets, j))];
        if (!least.Any(double.IsFinite)) return None;

        var penalties = new Penalties(least);
        return sets.Any(set => penalties.RealPoints(set).Count > 0) ? penalties : None;
    }

    /// <summary>Whether a point has a penalty in any objective. Its other values then say nothing either.</summary>
    public bool Marks(ReadOnlySpan<double> point)
    {
        for (int j = 0; j < least.Length; j++)
        {
            if (double.IsFinite(least[j]) && point[j] >= least[j]) return true;
        }
        return false;
    }

    public bool Marks(Solution solution) => Marks(solution.Minimized.AsSpan());

    public PointSet RealPoints(PointSet points) =>
        Any ? points.Subset([.. Enumerable.Range(0, points.Count).Where(i => !Marks(points[i]))]) : points;

    /// <summary>The same penalties, but for the values below a bound that the user gave, which must be real.</summary>
    public Penalties From(IReadOnlyList<double> bound) =>
        Any ? new([.. least.Select((value, j) => Math.Max(value, bound[j]))]) : this;

    /// <summary>One objective's least penalty, or infinity where it has none.</summary>
    private static double LeastIn(IReadOnlyList<PointSet> sets, int objective)
    {
        if (!Column(sets, objective).Any(value => value >= LeastPenalty)) return double.PositiveInfinity;
        double[] bySize = [.. Column(sets, objective).Where(value => value != 0).Distinct().OrderBy(Math.Abs)];

        // A model may have several penalties. Each is taken off the end before the next is looked for.
        int real = bySize.Length;
        bool areRound = true;
        for (int first = real - 1; first >= 0 && bySize[first] >= LeastPenalty; first--)
        {
            areRound &= IsRound(bySize[first]);
            if (!ArePenalties(bySize.AsSpan(first..real), areRound, below: bySize.AsSpan(..first))) continue;
            real = first;
            areRound = true;
        }
        return real < bySize.Length ? bySize[real] : double.PositiveInfinity;
    }

    private static IEnumerable<double> Column(IReadOnlyList<PointSet> sets, int objective) =>
        sets.SelectMany(set => Enumerable.Range(0, set.Count).Select(i => set[i][objective])).Where(double.IsFinite);

    private static bool ArePenalties(ReadOnlySpan<double> large, bool areRound, ReadOnlySpan<double> below)
    {
        if (below.IsEmpty) return large[0] >= SurePenalty;

        // One or two small values are more likely the end of a front than all of its real part.
        bool isOneValue = large[^1] <= large[0] * (1 + 2 * RoundTolerance);
        if (below.Length < 3 && !isOneValue) return false;

        return Decades(below[^1], large[0]) >= LeastGap(areRound, below[^1]) + StepsInGap * UsualStep(below);
    }

    private static double LeastGap(bool areRound, double largestReal)
    {
        if (!areRound) return GapToAnyNumbers;
        return IsShort(largestReal) ? GapBetweenRoundNumbers : GapToLoneRoundNumbers;
    }

    /// <summary>The median of the decades between the last few values.</summary>
    private static double UsualStep(ReadOnlySpan<double> bySize)
    {
        Span<double> steps = stackalloc double[Math.Min(StepsSampled, bySize.Length - 1)];
        for (int i = 0; i < steps.Length; i++) steps[i] = Decades(bySize[^(i + 2)], bySize[^(i + 1)]);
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
