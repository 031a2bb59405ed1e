namespace MoeaKit.Core;

/// <summary>
/// A problem that waits for its answers, such as a remote model. As many calls are under way as the run has jobs, with
/// no thread for each.
/// </summary>
/// <inheritdoc cref="Problem(IEnumerable{Variable}, IEnumerable{Objective}, IEnumerable{Constraint})"/>
public abstract class AsyncProblem(
    IEnumerable<Variable> variables,
    IEnumerable<Objective> objectives,
    IEnumerable<Constraint>? constraints = null
) : Problem(variables, objectives, constraints)
{
    /// <summary>
    /// Fills <paramref name="objectives"/> and <paramref name="constraints"/> by the rules of
    /// <see cref="Problem.Evaluate"/>.
    /// </summary>
    /// <param name="x">A valid design.</param>
    /// <param name="objectives">One value to write for each objective.</param>
    /// <param name="constraints">One value to write for each constraint.</param>
    /// <param name="cancellationToken">
    /// Fires when the run ends early. Throwing then does not count as a failed evaluation.
    /// </param>
    public abstract Task EvaluateAsync(
        double[] x,
        double[] objectives,
        double[] constraints,
        CancellationToken cancellationToken
    );

    /// <summary>Waits for <see cref="EvaluateAsync"/>.</summary>
    public sealed override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double[] design = x.ToArray();
        double[] objectiveRow = objectives.ToArray();
        double[] constraintRow = constraints.ToArray();
        // On the pool, so that a caller's synchronisation context is not needed while it is blocked.
        Task.Run(() => EvaluateAsync(design, objectiveRow, constraintRow, CancellationToken.None))
            .GetAwaiter()
            .GetResult();
        objectiveRow.CopyTo(objectives);
        constraintRow.CopyTo(constraints);
    }
}
