namespace MoeaKit.Core;

/// <summary>
/// A problem that is quicker with many designs at once, such as a vectorised model. It gets each step's designs in one
/// call.
/// </summary>
/// <inheritdoc cref="Problem(IEnumerable{Variable}, IEnumerable{Objective}, IEnumerable{Constraint})"/>
public abstract class BatchProblem(
    IEnumerable<Variable> variables,
    IEnumerable<Objective> objectives,
    IEnumerable<Constraint>? constraints = null
) : Problem(variables, objectives, constraints)
{
    /// <summary>
    /// Writes each design's results into the rows of the same number. A design's results must not depend on the others
    /// in the batch. An exception fails them all; to fail one, leave its objectives unwritten.
    /// </summary>
    /// <param name="x">A row for each design.</param>
    /// <param name="objectives">For each design, a row to fill.</param>
    /// <param name="constraints">For each design, a row to fill.</param>
    public abstract void EvaluateBatch(
        IReadOnlyList<double[]> x,
        IReadOnlyList<double[]> objectives,
        IReadOnlyList<double[]> constraints
    );

    /// <summary>Evaluates a batch of one.</summary>
    public sealed override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double[] objectiveRow = objectives.ToArray();
        double[] constraintRow = constraints.ToArray();
        EvaluateBatch([x.ToArray()], [objectiveRow], [constraintRow]);
        objectiveRow.CopyTo(objectives);
        constraintRow.CopyTo(constraints);
    }
}
