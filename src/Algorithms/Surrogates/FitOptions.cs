namespace MoeaKit.Algorithms;

/// <summary>How a quantity is to be fitted.</summary>
/// <param name="IsNoisy">Whether the same design may get different results.</param>
/// <param name="IsWarped">Whether the results may have a heavy tail.</param>
/// <param name="IsObjective">Whether less is better. Such a model is fitted from two starts.</param>
internal sealed record FitOptions(bool IsNoisy, bool IsWarped, bool IsObjective)
{
    /// <summary>Whether it is one of so many constraints that they share the time.</summary>
    public bool IsBrief { get; init; }

    /// <summary>On how many results, at most, the hyperparameters are optimised.</summary>
    public int MostSamples => IsBrief ? 32 : 100;

    /// <summary>How often, at most, their evidence is computed from each start.</summary>
    public int MostEvaluations => IsBrief ? 12 : 35;
}
