using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Pivot;

/// <summary>The pivot split in vectors of one width. <see cref="PivotMethod.For(int)"/> chooses it.</summary>
internal abstract class PackedMethod : Method
{
    /// <summary>
    /// The first point's contribution or, if that is above <paramref name="limit"/>, perhaps only a part that is.
    /// </summary>
    public abstract double ContributionOfFirst(in Job job, double limit);
}
