using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// Moves each child to the nearest design that a model of the constraints expects to be feasible. A child that misses
/// all the same is tried again from where it landed, in its place of the next step, for as long as it closes in.
/// </summary>
internal sealed class ChildRepair
{
    /// <summary>The most free slots. The model's upkeep grows with their cube.</summary>
    private const int MostSlots = 300;

    /// <summary>The share of its violation that a retry may keep, and still be tried again.</summary>
    private const double ClosingIn = 0.5;

    /// <summary>The share of the expected violation that a successful repair may leave.</summary>
    private const double Success = 0.2;

    /// <summary>
    /// One child in this many is left as bred, to find feasible regions that the model knows nothing of.
    /// </summary>
    private const int ChildrenPerScout = 3;

    /// <summary>
    /// A value this many scales beyond its limit is taken for a penalty, and says nothing of the slope.
    /// </summary>
    private const double Penalty = 1e4;

    private readonly Requirements requirements;
    private readonly double[] scales;
    private readonly DesignSpace space;
    private readonly int[] slots;
    private readonly ConstraintModel model;
    private readonly Projection projection;
    private readonly RepairBackoff backoff = new();

    /// <summary>
    /// By place, the violation that each moved child of the current step was expected to have if left alone.
    /// </summary>
    private readonly Dictionary<int, double> unrepaired = [];

    /// <summary>By place, the results that the next step tries again, and those that the current one does.</summary>
    private Dictionary<int, Solution> misses = [],
        retries = [];

    private long children;

    private ChildRepair(DesignSpace space, int[] slots, Requirements requirements, double[] scales)
    {
        this.space = space;
        this.slots = slots;
        this.requirements = requirements;
        this.scales = scales;
        model = new(slots.Length, requirements.Count);
        Limits[] limits =
        [
            .. requirements.Limits.Select((own, k) => new Limits(Scaled(own.Min, k), Scaled(own.Max, k))),
        ];
        projection = new(space, slots, limits);
    }

    /// <summary>Null where no variable can be moved by degrees, or there are too many.</summary>
    public static ChildRepair? For(
        Problem problem,
        Requirements requirements,
        double[] scales,
        IEnumerable<Solution> sample
    )
    {
        DesignSpace space = problem.Space;
        int[] slots = [.. Enumerable.Range(0, space.Length).Where(i => !space.Slots[i].IsFixed)];
        if (slots.Length > MostSlots || !slots.Any(i => Projection.CanMove(space.Slots[i])))
            return null;
        var repair = new ChildRepair(space, slots, requirements, scales);
        foreach (Solution solution in sample)
            repair.Learn(solution);
        return repair;
    }

    public bool IsRetry(int place) => retries.ContainsKey(place);

    public void Observe(IReadOnlyList<Solution> results, IReadOnlyList<Solution> population)
    {
        backoff.NoteResults(results.Count);
        foreach ((int place, Solution result) in results.Index())
        {
            if (unrepaired.Remove(place, out double expected) && !backoff.IsSuspended)
                backoff.NoteRepair(ViolationOf(result) < Success * expected);
            if (Learn(result) && IsWorthRetrying(result, place, population))
                misses[place] = result;
        }
    }

    public IReadOnlyList<double[]> Apply(IReadOnlyList<double[]> bred)
    {
        retries = backoff.IsSuspended ? [] : misses;
        misses = [];
        unrepaired.Clear();
        if (backoff.IsSuspended)
            return bred;
        return [.. bred.Select(DesignFor)];
    }

    private double[] DesignFor(double[] child, int place)
    {
        if (retries.TryGetValue(place, out Solution? miss))
            return Repaired([.. miss.Variables], place);
        return ++children % ChildrenPerScout == 0 ? child : Repaired([.. child], place);
    }

    private bool IsWorthRetrying(Solution result, int place, IReadOnlyList<Solution> population)
    {
        if (result.IsFeasible || backoff.IsSuspended)
            return false;
        double before = retries.TryGetValue(place, out Solution? earlier)
            ? ViolationOf(earlier)
            : double.PositiveInfinity;
        if (ViolationOf(result) > ClosingIn * before)
            return false;
        return !population.Any(member =>
            member.IsFeasible && Pareto.Dominates(member.Minimized.AsSpan(), result.Minimized.AsSpan())
        );
    }

    private double ViolationOf(Solution solution) => requirements.ViolationOf(solution, scales);

    /// <summary>False for a result that the model cannot use.</summary>
    private bool Learn(Solution result)
    {
        if (result.IsFailed)
            return false;
        double[] values = [.. scales.Select((_, k) => Scaled(requirements.ValueOf(result, k), k))];
        if (values.Any(value => Math.Abs(value) > Penalty))
            return false;
        model.Add(FreePart(space.Encoding.ToUnit(result.Variables.AsSpan())), values);
        return true;
    }

    private double[] Repaired(double[] design, int place)
    {
        space.Repair(design);
        double[] point = space.Encoding.ToUnit(design);
        double[] start = FreePart(point);
        if (model.Near(start) is not { } local)
            return design;
        double expected = projection.ViolationOf(local.ValuesAt(start));
        if (expected == 0)
            return design;
        unrepaired[place] = expected;

        double[] end = projection.From(start, local);
        for (int i = 0; i < slots.Length; i++)
            point[slots[i]] = end[i];
        double[] moved = space.Encoding.FromUnit(point);

        // The way through the unit cube rounds, so a slot that did not move is taken as it was.
        for (int i = 0; i < slots.Length; i++)
        {
            if (end[i] != start[i])
                design[slots[i]] = moved[slots[i]];
        }
        return design;
    }

    private double[] FreePart(double[] point) => Array.ConvertAll(slots, slot => point[slot]);

    /// <summary>A value as the model has it: measured from a limit, in scales.</summary>
    private double Scaled(double value, int requirement)
    {
        Limits limits = requirements.Limits[requirement];
        return (value - (double.IsFinite(limits.Min) ? limits.Min : limits.Max)) / scales[requirement];
    }
}
