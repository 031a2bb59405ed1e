namespace MoeaKit.Indicators.Dominance;

/// <summary>The fronts found so far, as the tails of <see cref="DistinctPoints"/> arrive in order.</summary>
internal interface IFronts : IDisposable
{
    int Count { get; }

    /// <summary>Whether a member of the front dominates the point.</summary>
    bool Dominate(int front, ReadOnlySpan<double> tail);

    /// <summary>
    /// Adds a point that the front does not dominate. Front number <see cref="Count"/> is a new one.
    /// </summary>
    void Add(int front, ReadOnlySpan<double> tail);
}
