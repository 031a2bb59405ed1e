using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>Adds by Knuth's two-sum, so that millions of small boxes lose nothing beside a large total.</summary>
internal struct CompensatedSum
{
    private double total;
    private double roundedOff;

    public readonly double Value => total + roundedOff;

    [MethodImpl(Compile.Inline)]
    public void Add(double term)
    {
        double sum = total + term;
        double added = sum - total;
        roundedOff += total - (sum - added) + (term - added);
        total = sum;
    }
}
