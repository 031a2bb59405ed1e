using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>An evaluated design. It is immutable.</summary>
public sealed class Solution
{
    internal Solution(
        Candidate candidate,
        double[] objectives,
        double[] constraints,
        double[] minimized,
        double violation,
        string? error
    )
    {
        Problem = candidate.Problem;
        Id = candidate.Id;
        Variables = candidate.Variables;
        Violation = violation;
        Error = error;
        ScaledViolation = violation;
        Objectives = ImmutableCollectionsMarshal.AsImmutableArray(objectives);
        Constraints = ImmutableCollectionsMarshal.AsImmutableArray(constraints);
        Minimized = ImmutableCollectionsMarshal.AsImmutableArray(minimized);
    }

    /// <summary>
    /// The id of the candidate that it came from; negative for a result that a search was given without asking.
    /// </summary>
    public long Id { get; private set; }

    /// <summary>The design.</summary>
    public ImmutableArray<double> Variables { get; private set; }

    /// <summary>The objectives in the user's own signs and units; NaN after a failure.</summary>
    public ImmutableArray<double> Objectives { get; }

    /// <summary>The constraints' plain values; NaN after a failure.</summary>
    public ImmutableArray<double> Constraints { get; }

    /// <summary>
    /// The objectives with the maximised ones negated, which is what searches read; positive infinity after a failure.
    /// </summary>
    public ImmutableArray<double> Minimized { get; }

    /// <summary>
    /// The sum of the distances outside the limits of constraints and objectives: 0 when feasible, and infinite only
    /// after a failure.
    /// </summary>
    public double Violation { get; }

    /// <summary>Why the evaluation failed, or null if it did not.</summary>
    public string? Error { get; }

    /// <summary>Whether it was evaluated and meets every constraint.</summary>
    public bool IsFeasible => Violation == 0;

    /// <summary>Whether the evaluation gave no usable result.</summary>
    [MemberNotNullWhen(true, nameof(Error))]
    public bool IsFailed => Error is not null;

    /// <summary>
    /// What selection compares: <see cref="Violation"/>, unless a search has scaled its unlike parts.
    /// </summary>
    internal double ScaledViolation { get; private set; }

    internal Problem Problem { get; private set; }

    /// <summary>
    /// For a solution of an <see cref="EncodedProblem"/>, the one with plain values that it stands for.
    /// </summary>
    internal Solution? Decoded { get; private set; }

    /// <summary>What the model threw, if it did.</summary>
    internal Exception? Exception { get; init; }

    /// <summary>Whether the model crashed or timed out. Any other failure is its verdict on the design.</summary>
    internal bool IsCrash => Exception is not null;

    /// <summary>
    /// Less violation beats more, so a failure loses to everything; between feasible solutions, Pareto dominance
    /// decides. A search that began with nothing feasible first brings violations of very unlike sizes to one scale.
    /// </summary>
    public bool Dominates(Solution other) =>
        IsFeasible && other.IsFeasible
            ? Pareto.Dominates(Minimized.AsSpan(), other.Minimized.AsSpan())
            : ScaledViolation < other.ScaledViolation;

    /// <summary>
    /// Its objectives and constraints, or why it failed, then its variables, each by name. It is for people, and its
    /// form may change.
    /// </summary>
    public override string ToString()
    {
        IEnumerable<string> cells = SolutionCsv
            .Header(Problem)
            .Zip(SolutionCsv.Row(this), (name, value) => $"{name} = {value}");
        return IsFailed
            ? $"failed ({Error}): {string.Join(", ", cells.Skip(Objectives.Length + Constraints.Length))}"
            : string.Join(", ", cells);
    }

    /// <summary>The <see cref="Minimized"/> objectives of some solutions, in their order.</summary>
    public static PointSet PointsOf(IReadOnlyList<Solution> solutions)
    {
        if (solutions.Count == 0)
            return PointSet.From([]);
        int objectives = solutions[0].Minimized.Length;
        double[] values = new double[solutions.Count * objectives];
        for (int i = 0; i < solutions.Count; i++)
            solutions[i].Minimized.CopyTo(values, i * objectives);
        return PointSet.From(values, objectives);
    }

    internal Solution WithId(long id)
    {
        var copy = (Solution)MemberwiseClone();
        copy.Id = id;
        return copy;
    }

    internal Solution WithScaledViolation(double violation)
    {
        var copy = (Solution)MemberwiseClone();
        copy.ScaledViolation = violation;
        return copy;
    }

    /// <summary>The same results, with the design as the search of an encoded problem sees it.</summary>
    internal Solution EncodedFor(EncodedProblem problem)
    {
        var copy = (Solution)MemberwiseClone();
        copy.Problem = problem;
        copy.Variables = ImmutableCollectionsMarshal.AsImmutableArray(
            Problem.Space.Encoding.Encode(Variables.AsSpan())
        );
        copy.Decoded = this;
        return copy;
    }

    /// <summary>The same design and values, as a solution of a problem that may be another instance.</summary>
    /// <exception cref="ArgumentException">They do not fit that problem.</exception>
    internal Solution For(Problem problem)
    {
        if (problem == Problem)
            return this;
        Candidate candidate = Candidate.Exactly(problem, Variables.AsSpan());
        return IsFailed ? candidate.Fail(Error) : candidate.Complete(Objectives.AsSpan(), Constraints.AsSpan());
    }
}
