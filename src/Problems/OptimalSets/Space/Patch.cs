using System.Runtime.CompilerServices;

namespace MoeaKit.Problems;

/// <summary>
/// The points around a change, which climb while a ring of fixed neighbours stands in for the rest of the set. So a
/// climb costs the same in a set of any size.
/// </summary>
internal sealed class Patch(int points, Triple reference)
{
    private const int MovingRings = 2;
    private const int Far = int.MaxValue;
    private readonly Arrangement part = new(points, reference);
    private readonly int[] rings = new int[points + 1];
    private readonly int[] slots = new int[points];

    public void Clear() => rings.AsSpan().Fill(Far);

    /// <summary>
    /// Makes a point a centre of the patch, with the neighbours that it has in <paramref name="set"/> as the first
    /// ring.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Surround(int point, Arrangement set)
    {
        foreach ((int a, int b) in set.Contacts)
        {
            if (a == point)
                rings[b] = 1;
            else if (b == point)
                rings[a] = 1;
        }
        rings[point] = 0;
    }

    /// <summary>Whether a point is a centre or in the first ring.</summary>
    public bool IsInner(int point) => rings[point] <= 1;

    /// <summary>
    /// Climbs the patch within a swept set. True if it seems to reach <paramref name="target"/>; only then is the set
    /// changed, and swept again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Climb(Arrangement set, Climber climber, double tolerance, double target)
    {
        for (int ring = 1; ring <= MovingRings; ring++)
            Grow(set, ring);
        int moving = 0;
        for (int i = 0; i < slots.Length; i++)
            slots[i] = rings[i] <= MovingRings ? moving++ : -1;
        int count = moving;
        for (int i = 0; i < slots.Length; i++)
        {
            if (rings[i] == MovingRings + 1)
                slots[i] = count++;
        }

        part.TakeFrom(set, slots, count);
        part.Sweep();
        target += part.Volume - set.Volume;
        climber.Climb(part, moving, tolerance, maxSteps: 60, target);
        if (part.Volume < target)
            return false;

        for (int i = 0; i < slots.Length; i++)
        {
            if (rings[i] <= MovingRings)
                (set.Places[i], set.Points[i]) = (part.Places[slots[i]], part.Points[slots[i]]);
        }
        set.Sweep();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(Arrangement set, int ring)
    {
        // The reference touches every point of the rim, and must not join them.
        rings[points] = Far;
        foreach ((int a, int b) in set.Contacts)
        {
            if (rings[a] <= ring && rings[b] == Far)
                rings[b] = ring + 1;
            else if (rings[b] <= ring && rings[a] == Far)
                rings[a] = ring + 1;
        }
    }
}
