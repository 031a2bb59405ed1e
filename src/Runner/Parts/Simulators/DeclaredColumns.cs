using MoeaKit.Core;

namespace MoeaKit.Runner.Parts;

/// <summary>The parts that a <see cref="Problem"/> is declared with.</summary>
internal sealed record DeclaredColumns(
    IReadOnlyList<Variable> Variables,
    IReadOnlyList<Objective> Objectives,
    IReadOnlyList<Constraint> Constraints
);
