using System.Buffers;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// The base case for three sides: N. Beume et al., "On the Complexity of Computing the Hypervolume Indicator". The
/// steps sit in an array, which beats a tree on WFG's small sets: O(n log n) comparisons, and O(n²) bytes moved at
/// worst.
/// </summary>
internal sealed class ArrayStaircase : IDisposable
{
    // X ascends and Y descends, between two sentinels.
    private (double X, double Y)[] steps = [];
    private int count;

    public double Volume(BoxSet boxes, CancellationToken cancellationToken)
    {
        if (steps.Length < boxes.Count + 2)
        {
            Dispose();
            steps = ArrayPool<(double, double)>.Shared.Rent(boxes.Count + 2);
        }
        (steps[0], steps[1], count) = ((0, double.PositiveInfinity), (double.PositiveInfinity, 0), 2);

        double volume = 0;
        for (int i = 0; i < boxes.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<double> box = boxes[i];
            volume += box[2] * Add(box[0], box[1]);
        }
        return volume;
    }

    public void Dispose() => ArrayPool<(double, double)>.Shared.Return(steps);

    /// <summary>Adds a rectangle, and returns the area gained.</summary>
    private double Add(double x, double y)
    {
        Span<(double X, double Y)> stairs = steps;
        int left = 0;
        for (int span = count - 1; span > 1; span -= span >> 1)
            left += (span >> 1) & -(stairs[left + (span >> 1)].X < x ? 1 : 0);
        int right = left + 1;
        if (stairs[right].Y >= y)
            return 0;

        double gained = (x - stairs[left].X) * (y - stairs[right].Y);
        for (; stairs[left].Y <= y; left--)
            gained += (stairs[left].X - stairs[left - 1].X) * (y - stairs[left].Y);

        if (stairs[right].X == x)
            right++;
        if (right != left + 2)
            stairs[right..count].CopyTo(stairs[(left + 2)..]);
        count += left + 2 - right;
        stairs[left + 1] = (x, y);
        return gained;
    }
}
