using System.Collections.Immutable;

namespace MoeaKit.Core;

/// <summary>Values that are listed one by one, in ascending order.</summary>
internal sealed class ListGrid(ImmutableArray<double> values) : Grid
{
    public ImmutableArray<double> Values => values;

    public override double ValueAt(double level) => values[(int)level];

    public override double LevelOf(double value)
    {
        int found = values.BinarySearch(value);
        if (found >= 0)
            return found;
        int above = ~found;
        return values[above] - value < value - values[above - 1] ? above : above - 1;
    }
}
