using System.Runtime.InteropServices;

namespace MoeaKit.Indicators.Spawning;

/// <summary>LebMeasure's list of boxes from the origin, as a stack: the top box is the next to be measured.</summary>
internal sealed class LebMeasure(int sides, CancellationToken cancellationToken)
{
    private readonly List<double> stack = [];

    /// <summary>How many hypercuboids have been lopped off: the paper's measure of work.</summary>
    public long Hypercuboids { get; private set; }

    private Span<double> Cells => CollectionsMarshal.AsSpan(stack);

    public void Push(ReadOnlySpan<double> box) => stack.AddRange(box[..sides]);

    public void Clear() => stack.Clear();

    /// <summary>Removes the top box, and returns the volume that it alone covers.</summary>
    public double PopExclusive()
    {
        int rest = stack.Count - sides;
        Span<double> box = stackalloc double[sides];
        Span<double> corner = stackalloc double[sides];
        Pop(box);
        if (IsCovered(box, Cells))
            return 0;

        double volume = LopOff(box, corner);
        while (stack.Count > rest)
        {
            Pop(box);
            volume += LopOff(box, corner);
        }
        return volume;
    }

    private void Pop(Span<double> box)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Cells[^sides..].CopyTo(box);
        CollectionsMarshal.SetCount(stack, stack.Count - sides);
    }

    /// <summary>
    /// Measures the hypercuboid at the box's far corner, and pushes the spawns that cover the rest of the box.
    /// </summary>
    private double LopOff(Span<double> box, Span<double> corner)
    {
        Hypercuboids++;
        int others = stack.Count;
        corner.Clear();
        ReadOnlySpan<double> cells = Cells;
        for (int at = 0; at < others; at += sides)
            for (int j = 0; j < sides; j++)
                corner[j] = double.MaxNative(corner[j], cells[at + j] < box[j] ? cells[at + j] : 0);

        double volume = 1;
        for (int j = 0; j < sides; j++)
        {
            double side = box[j];
            volume *= side - corner[j];
            box[j] = corner[j];
            if (corner[j] > 0 && !IsCovered(box, Cells[..others]))
                Push(box);
            box[j] = side;
        }
        return volume;
    }

    private static bool IsCovered(ReadOnlySpan<double> box, ReadOnlySpan<double> others)
    {
        for (int at = others.Length - box.Length; at >= 0; at -= box.Length)
        {
            int j = 0;
            while (j < box.Length && others[at + j] >= box[j])
                j++;
            if (j == box.Length)
                return true;
        }
        return false;
    }
}
