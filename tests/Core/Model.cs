namespace MoeaKit.Core.Tests;

/// <summary>A problem given by a function, which returns the objectives and then the constraints.</summary>
internal sealed class Model(
    Func<double[], double[]> function,
    Variable[] variables = null,
    Objective[] objectives = null,
    Constraint[] constraints = null
)
    : Problem(
        variables ?? [Variable.Real("x", 0, 1), Variable.Real("y", 0, 1)],
        objectives ?? [Objective.Minimize("f"), Objective.Minimize("g")],
        constraints
    )
{
    private int calls;
    private bool isCheap;

    public int Calls => calls;

    public override bool IsCheap => isCheap;

    /// <summary>The front is y = 0.</summary>
    public static Model TradeOff() => new(x => [x[0], 1 - x[0] + x[1]]);

    public static string Fingerprint(Result result) =>
        string.Join(';', result.Front.Select(s => $"{s.Id}:{string.Join(' ', s.Variables)}"));

    public Model Cheap()
    {
        isCheap = true;
        return this;
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        Interlocked.Increment(ref calls);
        double[] values = function(x.ToArray());
        for (int i = 0; i < values.Length; i++)
            (i < objectives.Length ? ref objectives[i] : ref constraints[i - objectives.Length]) = values[i];
    }
}
