namespace MoeaKit.Core;

/// <summary>A problem as an algorithm sees it: the same results, over the plain variables of its encoding.</summary>
internal sealed class EncodedProblem : Problem
{
    private readonly Problem declared;

    public EncodedProblem(Problem declared)
        : base(declared.Space.Encoding.Encoded.Variables, declared.Objectives, declared.Constraints)
    {
        this.declared = declared;
        Space = declared.Space.Encoding.Encoded;
    }

    public override TrueFront? TrueFront => declared.TrueFront;

    public override IReadOnlyList<double>? Reference => declared.Reference;

    public override bool IsThreadSafe => declared.IsThreadSafe;

    public override bool IsNoisy => declared.IsNoisy;

    public override bool IsCheap => declared.IsCheap;

    /// <summary>The declared problem's solution for one that an algorithm made from a candidate of its own.</summary>
    public Solution Decode(Solution solution)
    {
        double[] design = declared.Space.Encoding.Decode(solution.Variables.AsSpan());
        var candidate = new Candidate(declared, solution.Id, design);
        return solution.IsFailed
            ? candidate.Fail(solution.Error)
            : candidate.Complete(solution.Objectives.AsSpan(), solution.Constraints.AsSpan());
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        declared.Evaluate(declared.Space.Encoding.Decode(x), objectives, constraints);
}
