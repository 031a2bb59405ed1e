using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// A node of <see cref="StaircaseFronts"/>. A leaf's slots hold points, in any order. A branch's hold the ideal points
/// of its children, in order of y. An empty slot has NaN for its y, which passes no comparison.
/// </summary>
internal struct StaircaseNode
{
    public KeyBlock Y;
    public KeyBlock Z;
    public InlineArray16<int> Children;

    /// <summary>The least y and the least z of the slots in use, which must be in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly (double Y, double Z) Ideal()
    {
        double z = Z[0];
        for (int i = 1; i < KeyBlock.Slots && !double.IsNaN(Y[i]); i++)
            z = double.MinNative(z, Z[i]);
        return (Y[0], z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EmptyFrom(int slot)
    {
        for (int i = slot; i < KeyBlock.Slots; i++)
            Y[i] = double.NaN;
    }
}
