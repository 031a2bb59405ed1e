using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// The part of a rising plane that exactly one point dominates, as strips side by side along x. When a strip changes,
/// the box that it has swept goes to its owner. So a contribution is a sum of boxes, and keeps its digits however small
/// it is.
/// </summary>
/// <remarks>
/// A new point makes one strip. Of those that it changes, all but the last merge or lose their floor for good, so the
/// changes number O(n) in all.
/// </remarks>
internal readonly ref struct ExclusiveStrips
{
    private readonly Span<Strip> strips;
    private readonly RankSet members;
    private readonly Span<double> contributions;

    /// <summary>Starts empty. There must be a strip for each rank, and one for either end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ExclusiveStrips(
        Span<Strip> strips,
        RankSet members,
        ReadOnlySpan<double> reference,
        Span<double> contributions
    )
    {
        this.strips = strips;
        this.members = members;
        this.contributions = contributions;
        // The first strip has no height, so its owner gains nothing from it.
        strips[0] = new Strip
        {
            Floor = reference[1],
            Ceiling = reference[1],
            Since = reference[2],
            Next = strips.Length - 1,
        };
        strips[^1] = new Strip { Left = reference[0], Ceiling = double.NegativeInfinity };
    }

    /// <summary>Adds the point with the given rank in x. Points must come in order of z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int point, int rank, double x, double y, double z)
    {
        ref Strip split = ref strips[members.Before(rank)];
        if (split.Ceiling <= y)
            return;

        int next = split.Next;
        double floor = split.Floor;
        Close(split, x, z);
        split.Next = rank;
        members.Add(rank);
        ref Strip last = ref strips[rank];
        (last.Left, last.Floor, last.Owner) = (x, floor, split.Owner);
        Reopen(ref last, point, y, z);

        while (strips[next].Ceiling > y)
        {
            ref Strip strip = ref strips[next];
            Close(strip, strip.Left, z);
            // Only their ceilings told strips with one floor apart, and the new point has levelled those.
            if (strip.Floor == floor)
            {
                members.Remove(next);
            }
            else
            {
                floor = strip.Floor;
                last.Next = next;
                last = ref strip;
                Reopen(ref strip, point, y, z);
            }
            next = strip.Next;
        }
        last.Next = next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseAll(double z, CancellationToken cancellationToken)
    {
        for (int rank = strips[0].Next; rank != strips.Length - 1; rank = strips[rank].Next)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Close(strips[rank], strips[rank].Left, z);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reopen(ref Strip strip, int point, double y, double z)
    {
        strip.Since = z;
        if (y < strip.Floor)
            (strip.Owner, strip.Floor, strip.Ceiling) = (point, y, strip.Floor);
        else
            strip.Ceiling = y;
    }

    /// <summary>Gives the owner what the strip has swept to the right of <paramref name="left"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(in Strip strip, double left, double z) =>
        contributions[strip.Owner] +=
            (strips[strip.Next].Left - left) * (strip.Ceiling - strip.Floor) * (z - strip.Since);

    /// <summary>
    /// Reaches to the next strip in x, and from the lowest to the second lowest y of the points not to its right.
    /// </summary>
    internal struct Strip
    {
        public double Left;
        public double Floor;
        public double Ceiling;
        public double Since;
        public int Owner;
        public int Next;
    }
}
