using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// A way to mix the real variables of two designs. It is given the free ones alone, packed together with a space that
/// describes them. Runs on many threads share it, so it must keep no state.
/// </summary>
public abstract class Crossover
{
    /// <summary>
    /// Turns copies of two parents into their two children, in place. The search repairs a child that is not valid.
    /// </summary>
    public abstract void Cross(Span<double> first, Span<double> second, DesignSpace space, Random random);
}
