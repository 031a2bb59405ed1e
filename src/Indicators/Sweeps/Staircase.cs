using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>The outline of the area that a growing set of points dominates in the plane.</summary>
internal readonly ref struct Staircase
{
    private readonly Span<Step> steps;
    private readonly RankSet members;

    /// <summary>Starts empty. There must be a step for each rank, and one for either end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Staircase(Span<Step> steps, RankSet members, double referenceX, double referenceY)
    {
        this.steps = steps;
        this.members = members;
        steps[0] = new Step { Y = referenceY, Next = steps.Length - 1 };
        steps[^1] = new Step { X = referenceX, Y = double.NegativeInfinity };
    }

    /// <summary>Adds the point with the given rank in x, and returns the area gained.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Add(int rank, double x, double y)
    {
        ref Step before = ref steps[members.Before(rank)];
        if (before.Y <= y)
            return 0;

        members.Add(rank);
        int next = before.Next;
        ref Step step = ref steps[next];
        double area = (step.X - x) * (before.Y - y);
        while (step.Y >= y)
        {
            members.Remove(next);
            next = step.Next;
            ref Step following = ref steps[next];
            area += (following.X - step.X) * (step.Y - y);
            step = ref following;
        }

        before.Next = rank;
        ref Step added = ref steps[rank];
        (added.X, added.Y, added.Next) = (x, y, next);
        return area;
    }

    /// <summary>
    /// Lists the area that <see cref="Add"/> would gain, as disjoint rectangles: one, and one for each step it would
    /// remove.
    /// </summary>
    public void ListGain(int point, int rank, double x, double y, List<FaceSweep.Face> faces)
    {
        for (Step step = steps[members.Before(rank)] with { X = x }; step.Y > y; step = steps[step.Next])
            if (steps[step.Next].X > step.X)
                faces.Add(new FaceSweep.Face(point, step.X, steps[step.Next].X, y, step.Y));
    }

    /// <summary>A corner of the outline, and the rank of the next one along x.</summary>
    internal struct Step
    {
        public double X;
        public double Y;
        public int Next;
    }
}
