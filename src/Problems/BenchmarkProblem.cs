using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>
/// A built-in test problem. It is cheap, so a search may repeat a design, as in the papers that use it.
/// </summary>
public abstract class BenchmarkProblem : Problem
{
    private protected BenchmarkProblem(
        IEnumerable<Variable> variables,
        IEnumerable<Objective> objectives,
        IEnumerable<Constraint>? constraints = null
    )
        : base(variables, objectives, constraints) { }

    /// <inheritdoc/>
    public sealed override bool IsCheap => true;
}
