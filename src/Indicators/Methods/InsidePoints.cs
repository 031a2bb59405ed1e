using System.Numerics;
using MoeaKit.Indicators.Dominance;

namespace MoeaKit.Indicators.Methods;

/// <summary>
/// The points that are strictly inside the reference, as a method wants them, and the way back to the caller's
/// positions and units. Nothing is copied when all are minimised, inside and of moderate size.
/// </summary>
internal readonly ref struct InsidePoints
{
    /// <summary>The caller's position of each point, ascending; null when none was left out.</summary>
    private readonly int[]? positions;

    /// <summary>The job's volumes times 2 to this power are the caller's.</summary>
    private readonly int exponent;

    private InsidePoints(Job job, int[]? positions, int exponent)
    {
        Job = job;
        this.positions = positions;
        this.exponent = exponent;
    }

    /// <summary>Fit for a method only if <see cref="Count"/> is not 0.</summary>
    public Job Job { get; }

    public int Count => Job.Count;

    /// <summary>The caller's position of the first point left out, or the number of points if none was.</summary>
    public int FirstLeftOut
    {
        get
        {
            if (positions is null)
                return Count;
            int first = 0;
            while (first < Count && positions[first] == first)
                first++;
            return first;
        }
    }

    public static InsidePoints Of(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions options,
        CancellationToken cancellationToken
    ) => Of(points, reference, options, keepUnits: false, cancellationToken);

    /// <summary>With <paramref name="keepUnits"/>, values are never rescaled.</summary>
    public static InsidePoints Of(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions options,
        bool keepUnits,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points.Objectives != 0 && reference.Length != points.Objectives)
            throw new ArgumentException(
                $"The reference has {reference.Length} values, "
                    + $"but the points have {points.Objectives} objectives. Give one value for each.",
                nameof(reference)
            );
        ReferenceRules.Check(reference);
        Directions.Check(options.Maximize, reference.Length, nameof(options));
        cancellationToken.ThrowIfCancellationRequested();

        if (options.Maximize?.Contains(true) != true && AllModeratelyInside(points.Values, reference))
            return new InsidePoints(new Job(points.Values, reference, options, cancellationToken), null, 0);

        double[] values = points.Values.ToArray();
        double[] corner = reference.ToArray();
        Directions.Minimize(values, options.Maximize);
        Directions.Minimize(corner, options.Maximize);
        RefuseInfinitelyGood(values, corner.Length, options.Maximize);
        int[] positions = new int[points.Count];
        for (int i = 0; i < positions.Length; i++)
            positions[i] = i;
        int count = KeepInside(values, corner, positions);
        cancellationToken.ThrowIfCancellationRequested();

        int exponent = 0;
        if (!keepUnits && !AllModeratelyInside(values.AsSpan(0, count * corner.Length), corner))
        {
            exponent = Rescaling.Apply(values.AsSpan(0, count * corner.Length), corner);
            // Scaling down can round a point on to the reference.
            count = KeepInside(values, corner, positions.AsSpan(0, count));
        }
        return new InsidePoints(
            new Job(values.AsSpan(0, count * corner.Length), corner, options, cancellationToken),
            positions,
            exponent
        );
    }

    /// <summary>Leaves out the points that another dominates. Equal points do not dominate each other.</summary>
    public InsidePoints WithoutDominated()
    {
        var all = new PointSet(Job.Values.ToArray(), Job.Objectives);
        int[] kept = Pareto.NonDominated(all, cancellationToken: Job.CancellationToken);
        var job = new Job(all.Subset(kept).Values, Job.Reference, Job.Options, Job.CancellationToken);
        if (positions is not null)
            for (int i = 0; i < kept.Length; i++)
                kept[i] = positions[kept[i]];
        return new InsidePoints(job, kept, exponent);
    }

    /// <summary>The caller's position of one of the job's points.</summary>
    public int PositionOf(int index) => positions is null ? index : positions[index];

    /// <summary>Undoes the scaling, and clears the negative rounding error of a method that subtracts.</summary>
    public double InCallersUnits(double volume)
    {
        if (exponent != 0)
            volume = Math.ScaleB(volume, exponent);
        if (!double.IsFinite(volume))
            throw ReferenceRules.TooLarge("hypervolume");
        return volume > 0 ? volume : 0;
    }

    /// <summary>
    /// Moves the job's contributions, which fill the start of the span, to the caller's positions and units.
    /// </summary>
    public void Restore(Span<double> contributions)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            double contribution = InCallersUnits(contributions[i]);
            contributions[i] = 0;
            contributions[PositionOf(i)] = contribution;
        }
    }

    private static bool AllModeratelyInside(ReadOnlySpan<double> values, ReadOnlySpan<double> reference)
    {
        double longest = Math.ScaleB(1, Rescaling.SafeExponent / reference.Length);
        int width = Vector<double>.Count;
        int objectives = reference.Length;
        int done = 0;

        // The reference over and over lines up with a block of as many points as a vector has lanes.
        Span<double> repeated = stackalloc double[width * objectives];
        for (int i = 0; i < repeated.Length; i += objectives)
            for (int j = 0; j < objectives; j++)
                repeated[i + j] = reference[j];
        for (; done + repeated.Length <= values.Length; done += repeated.Length)
        {
            for (int i = 0; i < repeated.Length; i += width)
            {
                Vector<double> sides = new Vector<double>(repeated[i..]) - new Vector<double>(values[(done + i)..]);
                if (
                    Vector.LessThanOrEqualAny(sides, Vector<double>.Zero)
                    || Vector.GreaterThanAny(sides, new Vector<double>(longest))
                )
                    return false;
            }
        }
        for (int i = done; i < values.Length; i++)
        {
            double side = repeated[i - done] - values[i];
            if (side <= 0 || side > longest)
                return false;
        }
        return true;
    }

    private static void RefuseInfinitelyGood(
        ReadOnlySpan<double> minimized,
        int objectives,
        IReadOnlyList<bool>? maximize
    )
    {
        int infinite = minimized.IndexOf(double.NegativeInfinity);
        if (infinite < 0)
            return;
        (int row, int column) = Math.DivRem(infinite, objectives);
        string value = maximize?[column] == true ? "Infinity" : "-Infinity";
        throw new ArgumentException(
            $"Row {row}, column {column} (counted from 0) is {value}, which would make the volume infinite. "
                + "Leave that point out."
        );
    }

    /// <summary>Moves the points inside the reference, and their positions, to the front, and counts them.</summary>
    private static int KeepInside(Span<double> values, ReadOnlySpan<double> reference, Span<int> positions)
    {
        int count = 0;
        for (int i = 0; i < positions.Length; i++)
        {
            Span<double> point = values.Slice(i * reference.Length, reference.Length);
            int j = 0;
            while (j < point.Length && point[j] < reference[j])
                j++;
            if (j < point.Length)
                continue;
            if (count < i)
                point.CopyTo(values[(count * reference.Length)..]);
            positions[count++] = positions[i];
        }
        return count;
    }
}
