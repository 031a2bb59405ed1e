namespace MoeaKit.Core;

/// <summary>
/// Helps any search with constraints that are hard to meet, by scaling their violations and repairing its children.
/// It decides from the first results what help is needed. A search that finds feasible designs easily gets none.
/// </summary>
internal sealed class ConstraintHandler
{
    /// <summary>Violations whose scales differ by more than this factor would drown one another in a sum.</summary>
    private const double UnlikeScales = 30;

    /// <summary>A band is thin if most results miss it, and its width is below this share of the median miss.</summary>
    private const double ThinBand = 0.1;

    /// <summary>
    /// Results are judged in windows of a generation, or of this many. There is more than one, since the first may hold
    /// known designs, which meet the constraints however hard they are.
    /// </summary>
    private const int ShortestWindow = 30,
        Windows = 4;

    /// <summary>
    /// Feasible designs are rare if they are below this share of the first window, or of the second, which catches a
    /// first that was lucky.
    /// </summary>
    private static readonly double[] RareShares = [0.02, 0.1];

    private readonly Problem problem;
    private readonly Requirements requirements;
    private readonly int windowLength;
    private readonly List<Solution> watched = [];
    private int windowStart;
    private int windowsJudged;
    private bool hasBegun;
    private double[]? rankingScales;
    private ChildRepair? repair;

    private ConstraintHandler(Problem problem, Requirements requirements, int populationSize)
    {
        this.problem = problem;
        this.requirements = requirements;
        windowLength = Math.Max(populationSize, ShortestWindow);
    }

    /// <summary>Whether it has had any part in the search's course.</summary>
    public bool IsHelping => rankingScales is not null || repair is not null;

    /// <summary>Null for a problem with no limits.</summary>
    public static ConstraintHandler? For(Problem problem, int populationSize) =>
        new Requirements(problem) is { Count: > 0 } requirements ? new(problem, requirements, populationSize) : null;

    /// <summary>Learns from a step's results, and returns them as selection should see them.</summary>
    public IReadOnlyList<Solution> Observe(IReadOnlyList<Solution> results, IReadOnlyList<Solution> population)
    {
        // A population is ranked as it forms, so its scales cannot be changed later.
        if (!hasBegun)
            rankingScales = RankingScalesFor(results);
        hasBegun = true;
        if (repair is not null)
            repair.Observe(results, population);
        else if (windowsJudged < Windows)
            Watch(results);
        if (rankingScales is not { } scales)
            return results;
        return [.. results.Select(result => result.WithScaledViolation(requirements.ViolationOf(result, scales)))];
    }

    /// <summary>The designs to evaluate in place of those that were bred.</summary>
    public IReadOnlyList<double[]> Repair(IReadOnlyList<double[]> bred) => repair?.Apply(bred) ?? bred;

    /// <summary>
    /// Whether the design in a place of the step is a second try at an earlier one, and not what was bred.
    /// </summary>
    public bool IsRetry(int place) => repair?.IsRetry(place) ?? false;

    /// <summary>Null where the plain sum of violations will do.</summary>
    private double[]? RankingScalesFor(IReadOnlyList<Solution> firstGeneration)
    {
        if (firstGeneration.Any(solution => solution.IsFeasible))
            return null;
        double[] scales = requirements.ScalesIn(firstGeneration);
        return scales.Max() > UnlikeScales * scales.Min() ? scales : null;
    }

    private void Watch(IReadOnlyList<Solution> results)
    {
        watched.AddRange(results.Where(result => !result.IsFailed));
        if (watched.Count - windowStart < windowLength)
            return;
        List<Solution> window = watched[windowStart..];

        // Where evaluations are cheap, more of them do as well as a repair, except at hitting a thin band.
        double rareShare = problem.IsCheap ? 0 : RareShares.ElementAtOrDefault(windowsJudged);
        bool isRare = window.Count(solution => solution.IsFeasible) < rareShare * window.Count;
        if (isRare || Enumerable.Range(0, requirements.Count).Any(k => IsThinBand(k, window)))
            repair = ChildRepair.For(problem, requirements, requirements.ScalesIn(window), watched);
        windowStart = watched.Count;
        windowsJudged++;
    }

    private bool IsThinBand(int requirement, List<Solution> window)
    {
        double[] misses = requirements.MissesIn(window, requirement);
        if (2 * misses.Length <= window.Count)
            return false;
        return requirements.Limits[requirement].Width < ThinBand * misses[misses.Length / 2];
    }
}
