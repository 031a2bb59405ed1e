using MoeaKit.Indicators.Dominance;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Updating;
using static System.FormattableString;

namespace MoeaKit.Indicators;

/// <summary>
/// A set that points join and leave, with the volume, contributions and least contributor that
/// <see cref="Hypervolume"/> gives for its members, to the same accuracy however many changes it has seen. Only what a
/// change affects is computed again, and only when it is needed.
/// </summary>
/// <remarks>
/// It is for one thread at a time, even to read. A call that is refused or cancelled leaves its members as they were.
/// </remarks>
public sealed class HypervolumeSet
{
    private const int FirstCapacity = Columns.Block;
    private const int None = -1;

    /// <summary>Contributions within this factor differ only by rounding.</summary>
    private const double Tie = 1 + 1e-12;

    /// <summary>
    /// A point is measured to this many times the last least contribution, so that its bound outlasts a few changes.
    /// </summary>
    private const double Headroom = 3;

    private readonly Regions regions;
    private readonly Bounds bounds;
    private readonly double[] signs;
    private readonly double[] minimized;
    private readonly Stack<int> freeIds = [];
    private bool[] present = [];
    private RunningVolume volume;
    private double lastLeast;
    private long addedSinceSearch;

    /// <summary>The member whose contribution the running volume lacks.</summary>
    private int uncounted = None;

    /// <summary>Makes an empty set.</summary>
    /// <param name="reference">A finite value for each of 1 to 64 objectives.</param>
    /// <param name="maximize">For each objective, whether larger is better. By default all are minimised.</param>
    /// <exception cref="ArgumentException">The reference is unfit, or the two differ in length.</exception>
    public HypervolumeSet(ReadOnlySpan<double> reference, IReadOnlyList<bool>? maximize = null)
    {
        ReferenceRules.Check(reference);
        Directions.Check(maximize, reference.Length);
        signs = [.. Enumerable.Range(0, reference.Length).Select(j => maximize?[j] == true ? -1.0 : 1.0)];
        minimized = new double[reference.Length];
        Minimize(reference, nameof(reference));
        regions = reference.Length == 2 ? new PlanarRegions([.. minimized]) : new BoxedRegions([.. minimized]);
        bounds = regions.Bounds;
    }

    /// <summary>The number of members.</summary>
    public int Count { get; private set; }

    /// <summary>Adds a copy of a point, which may be a duplicate, dominated or outside the reference.</summary>
    /// <returns>
    /// Its id, which holds until it is removed. Ids count from 0 and those of removed points are given out again, so
    /// they stay below the largest <see cref="Count"/> reached.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// The point has the wrong length, or holds NaN or an infinity on the good side.
    /// </exception>
    public int Add(ReadOnlySpan<double> point)
    {
        Minimize(point, nameof(point));
        for (int j = 0; j < point.Length; j++)
        {
            if (!(minimized[j] > double.NegativeInfinity))
                throw new ArgumentException(
                    Invariant($"Column {j} (counted from 0) of the point is {point[j]}, ")
                        + "so it has no volume to measure. Leave that point out.",
                    nameof(point)
                );
            // No reference lies beyond the largest double, and infinity marks an unused id.
            minimized[j] = double.MinNative(minimized[j], double.MaxValue);
        }
        if (Count == present.Length)
        {
            Array.Resize(ref present, Math.Max(FirstCapacity, 2 * Count));
            regions.Grow(present.Length);
        }

        int id = freeIds.TryPop(out int free) ? free : Count;
        regions.Add(id, minimized);
        present[id] = true;
        Count++;
        addedSinceSearch++;
        volume.NoteChange();
        if (uncounted != None)
            volume = default;
        uncounted = id;
        return id;
    }

    /// <summary>
    /// Removes a member. If <see cref="Volume"/> has just been read, this may measure a contribution to keep it up to
    /// date.
    /// </summary>
    /// <exception cref="ArgumentException">No member has the id.</exception>
    public void Remove(int id, CancellationToken cancellationToken = default)
    {
        CheckMember(id);
        volume.NoteChange();
        if (volume.IsKnown && id != uncounted)
        {
            CountNewcomer(cancellationToken);
            volume.Add(-Exact(id, cancellationToken));
        }
        uncounted = None;
        regions.Remove(id);
        bounds.Remove(id);
        present[id] = false;
        freeIds.Push(id);
        Count--;
    }

    /// <summary>
    /// Replaces the reference. Only the contributions that reach it, where it was or where it is, are affected.
    /// </summary>
    /// <exception cref="ArgumentException">It has the wrong length or is not finite.</exception>
    public void MoveReference(ReadOnlySpan<double> reference)
    {
        Minimize(reference, nameof(reference));
        ReferenceRules.Check(reference);
        for (int j = 0; j < minimized.Length; j++)
        {
            double from = regions.Reference[j];
            if (from == minimized[j])
                continue;
            regions.Reference[j] = minimized[j];
            regions.ReferenceMoved(j, from);
            volume = default;
        }
    }

    /// <summary>
    /// The volume that the members dominate. It is updated if read every change or two, and otherwise computed afresh.
    /// </summary>
    /// <exception cref="ArgumentException">The answer is too large for a double.</exception>
    public double Volume(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (volume.IsKnown)
            CountNewcomer(cancellationToken);
        if (!volume.IsKnown)
        {
            List<double> values = new(Count * signs.Length);
            for (int id = 0; id < present.Length; id++)
                if (present[id])
                    values.AddRange(regions[id]);
            volume = RunningVolume.Of(
                Hypervolume.Of(new PointSet([.. values], signs.Length), regions.Reference, null, cancellationToken)
            );
            uncounted = None;
        }
        volume.NoteRead();
        return volume.Value;
    }

    /// <summary>The volume that the set would lose without a member.</summary>
    /// <exception cref="ArgumentException">No member has the id, or the answer is too large for a double.</exception>
    public double Contribution(int id, CancellationToken cancellationToken = default)
    {
        CheckMember(id);
        cancellationToken.ThrowIfCancellationRequested();
        double contribution = Exact(id, cancellationToken);
        return contribution < double.MaxValue ? contribution : throw ReferenceRules.TooLarge("contribution");
    }

    /// <summary>The member that contributes least, with its id as the <see cref="Contributor.Index"/>.</summary>
    /// <param name="ties">Chooses among equals, each of which has a chance. Without it the lowest id wins.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    /// <exception cref="ArgumentException">The answer is too large for a double.</exception>
    public Contributor LeastContributor(Random? ties = null, CancellationToken cancellationToken = default)
    {
        if (Count == 0)
            throw new InvalidOperationException("An empty set has no least contributor. Add at least one point.");
        if (Count > FirstCapacity && addedSinceSearch >= Count)
            regions.Survey(present, cancellationToken);
        addedSinceSearch = 0;
        int id;
        while (!bounds.IsExact(id = bounds.Find(bounds.Least, null)))
            Refine(id, cancellationToken);
        double tied = Math.Min(bounds[id] * Tie, double.MaxValue);
        while (!bounds.IsExact(id = bounds.Find(tied, ties)))
            Refine(id, cancellationToken);
        if (bounds[id] > 0)
            lastLeast = bounds[id];
        regions.Found(id, cancellationToken);
        return new Contributor(id, Contribution(id, cancellationToken));
    }

    private void Refine(int id, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (regions.TryTighten(id, cancellationToken))
            return;
        regions.Measure(id, Headroom * Math.Max(lastLeast, bounds[id]), cancellationToken);
    }

    private double Exact(int id, CancellationToken cancellationToken)
    {
        if (!bounds.IsExact(id))
            regions.Measure(id, double.PositiveInfinity, cancellationToken);
        return bounds[id];
    }

    private void CountNewcomer(CancellationToken cancellationToken)
    {
        if (uncounted != None)
            volume.Add(Exact(uncounted, cancellationToken));
        uncounted = None;
    }

    private void CheckMember(int id)
    {
        if ((uint)id >= present.Length || !present[id])
            throw new ArgumentException(
                Invariant(
                    $"No point in the set has the id {id}. Give one that Add returned and that has not been removed."
                ),
                nameof(id)
            );
    }

    private void Minimize(ReadOnlySpan<double> values, string name)
    {
        if (values.Length != signs.Length)
            throw new ArgumentException(
                $"The {name} has {values.Length} values, but the set has {signs.Length} objectives. "
                    + "Give one value for each.",
                name
            );
        for (int j = 0; j < values.Length; j++)
            minimized[j] = signs[j] * values[j];
    }
}
