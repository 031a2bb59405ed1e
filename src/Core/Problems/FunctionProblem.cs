namespace MoeaKit.Core;

/// <summary>A problem whose model is a function that returns the objectives and then the constraints.</summary>
internal sealed class FunctionProblem(
    IEnumerable<Variable> variables,
    IEnumerable<Objective> objectives,
    IEnumerable<Constraint> constraints,
    Func<double[], double[]> evaluate
) : Problem(variables, objectives, constraints)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double[] values = evaluate(x.ToArray());
        if (values.Length != objectives.Length + constraints.Length)
        {
            throw new EvaluationException(
                $"The function returned {values.Length} values, but the problem declares "
                    + $"{objectives.Length} objectives and {constraints.Length} constraints. "
                    + "Return one for each, in that order."
            );
        }
        values.AsSpan(..objectives.Length).CopyTo(objectives);
        values.AsSpan(objectives.Length..).CopyTo(constraints);
    }
}
