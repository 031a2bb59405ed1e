using System.Collections.Immutable;
using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// What to optimise. Subclass it, name its parts in the constructor, and override <see cref="Evaluate"/>.
/// </summary>
public abstract class Problem
{
    private bool isDeclaredNoisy;

    /// <summary>
    /// Declares the problem. Every name must differ from the others, since each is a column of the results.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are no variables or objectives, too many, or a name is repeated.
    /// </exception>
    protected Problem(
        IEnumerable<Variable> variables,
        IEnumerable<Objective> objectives,
        IEnumerable<Constraint>? constraints = null
    )
    {
        Variables = [.. variables];
        Objectives = [.. objectives];
        Constraints = [.. constraints ?? []];
        if (Objectives.Length is < 1 or > PointSet.MaxObjectives)
            throw new ArgumentException(
                $"A problem has {Objectives.Length} objectives, but must have 1 to {PointSet.MaxObjectives}.",
                nameof(objectives)
            );
        Space = new DesignSpace(Variables);
        Signs = Signs.Of(Objectives);

        var seen = new HashSet<string>();
        foreach (
            string name in Objectives.Select(o => o.Name).Concat(Constraints.Select(c => c.Name)).Concat(Space.Names)
        )
        {
            if (!seen.Add(name))
                throw new ArgumentException(
                    $"The name '{name}' is used twice. Give each variable, objective and constraint its own."
                );
        }
    }

    /// <summary>What the optimiser may choose.</summary>
    public ImmutableArray<Variable> Variables { get; }

    /// <summary>What it trades off.</summary>
    public ImmutableArray<Objective> Objectives { get; }

    /// <summary>What a feasible design must meet.</summary>
    public ImmutableArray<Constraint> Constraints { get; }

    /// <summary>The variables as the flat slots of a design.</summary>
    public DesignSpace Space { get; private protected init; }

    /// <summary>The Pareto front, where it is known.</summary>
    public virtual TrueFront? TrueFront => null;

    /// <summary>
    /// The reference point that hypervolumes of this problem are usually given for, in the objectives' own signs.
    /// </summary>
    public virtual IReadOnlyList<double>? Reference => null;

    /// <summary>
    /// Whether several evaluations may be under way at once. Return false for a model that keeps state or calls a
    /// library that is not thread-safe: its evaluations then take turns, across all the runs that share it.
    /// </summary>
    public virtual bool IsThreadSafe => true;

    /// <summary>
    /// Whether the same design may get different answers. A search may then evaluate one more than once.
    /// </summary>
    public virtual bool IsNoisy => isDeclaredNoisy;

    /// <summary>
    /// Whether an evaluation costs about as little as remembering its design. A search then looks for repeats only
    /// where no real variable is free.
    /// </summary>
    public virtual bool IsCheap => false;

    internal Signs Signs { get; }

    internal Lock Turn { get; } = new();

    /// <summary>
    /// A problem with no constraints, from a function that is given a design and returns its objectives.
    /// </summary>
    /// <inheritdoc
    /// cref="From(IEnumerable{Variable}, IEnumerable{Objective}, IEnumerable{Constraint}, Func{double[], double[]})"/>
    public static Problem From(
        IEnumerable<Variable> variables,
        IEnumerable<Objective> objectives,
        Func<double[], double[]> evaluate
    ) => From(variables, objectives, [], evaluate);

    /// <summary>
    /// A problem from a function that is given a design and returns its objectives, then its constraints.
    /// </summary>
    /// <remarks>With more than one job, the function is called from several threads at once.</remarks>
    /// <exception cref="ArgumentException">
    /// There are no variables or objectives, too many, or a name is repeated.
    /// </exception>
    public static Problem From(
        IEnumerable<Variable> variables,
        IEnumerable<Objective> objectives,
        IEnumerable<Constraint> constraints,
        Func<double[], double[]> evaluate
    )
    {
        ArgumentNullException.ThrowIfNull(evaluate);
        return new FunctionProblem(variables, objectives, constraints, evaluate);
    }

    /// <summary>
    /// Writes a design's objectives and constraints as plain values, in the order they were declared. An exception, a
    /// NaN, an infinity or an objective left unwritten makes the evaluation a failed one, which ranks last.
    /// </summary>
    /// <remarks>
    /// Unless <see cref="IsThreadSafe"/> is false, it is called from several threads at once, so it must change nothing
    /// that the calls share. For one seed to give one result, the same design must always get the same values.
    /// </remarks>
    /// <param name="x">A valid design: within its bounds, with whole numbers in discrete slots.</param>
    /// <param name="objectives">One value to write for each objective.</param>
    /// <param name="constraints">One value to write for each constraint.</param>
    public abstract void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

    /// <summary>For a problem that must know which evaluation it is doing. What it throws counts as a crash.</summary>
    internal virtual Solution EvaluateCandidate(Candidate candidate, EvaluationContext context) =>
        candidate.EvaluateByModel();

    /// <summary>
    /// Whether a result, counted through the objectives and on through the constraints, is only recorded.
    /// </summary>
    internal bool IsRecorded(int result) =>
        result >= Objectives.Length && Constraints[result - Objectives.Length].IsRecorded;

    /// <summary>For an experiment file's <c>noisy</c>, before any run starts.</summary>
    internal void DeclareNoisy() => isDeclaredNoisy = true;
}
