using System.Collections.Immutable;
using System.Diagnostics;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// A design that a search wants evaluated. Turn it into a <see cref="Solution"/>, and tell the search that.
/// </summary>
public sealed class Candidate
{
    /// <summary>
    /// Makes a candidate outside a search, from a copy of <paramref name="design"/> repaired to be valid.
    /// </summary>
    /// <exception cref="ArgumentException">The design has too few or too many values.</exception>
    public Candidate(Problem problem, long id, ReadOnlySpan<double> design)
    {
        double[] copy = design.ToArray();
        problem.Space.Repair(copy);
        Problem = problem;
        Id = id;
        Variables = ImmutableCollectionsMarshal.AsImmutableArray(copy);
    }

    /// <summary>The problem that it is a design for.</summary>
    public Problem Problem { get; }

    /// <summary>Its number within its search, counted from 1.</summary>
    public long Id { get; }

    /// <summary>The design.</summary>
    public ImmutableArray<double> Variables { get; }

    /// <summary>Whether it stands in for a design that would have been a repeat.</summary>
    internal bool IsMoved { get; init; }

    /// <summary>
    /// Calls the problem's own <see cref="Problem.Evaluate"/>. An exception from it gives a failed solution.
    /// </summary>
    public Solution Evaluate() => Evaluate(new EvaluationContext(RunFolder: null, Attempt: 1, CancellationToken.None));

    /// <summary>
    /// Pairs the design with results found elsewhere, as plain values. NaN or an infinity gives a failed solution.
    /// </summary>
    /// <exception cref="ArgumentException">There are too few or too many values.</exception>
    public Solution Complete(ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints = default)
    {
        if (objectives.Length != Problem.Objectives.Length || constraints.Length != Problem.Constraints.Length)
        {
            throw new ArgumentException(
                $"Got {objectives.Length} objectives and {constraints.Length} constraints, "
                    + $"but the problem declares {Problem.Objectives.Length} and {Problem.Constraints.Length}."
            );
        }
        return Adopt(objectives.ToArray(), constraints.ToArray());
    }

    /// <summary>
    /// Records that the design could not be evaluated, and why. The text becomes the solution's
    /// <see cref="Solution.Error"/>.
    /// </summary>
    public Solution Fail(string error)
    {
        ArgumentNullException.ThrowIfNull(error);
        return Failure(error, exception: null);
    }

    /// <summary>A candidate for a design that has results already, which a repair must therefore not move.</summary>
    /// <exception cref="ArgumentException">The design is not valid for the problem.</exception>
    internal static Candidate Exactly(Problem problem, ReadOnlySpan<double> design)
    {
        const double Rounding = 1e-9;
        var candidate = new Candidate(problem, 0, design);
        for (int i = 0; i < design.Length; i++)
        {
            double nearest = candidate.Variables[i];
            if (Math.Abs(design[i] - nearest) <= Rounding * problem.Space.Slots[i].MagnitudeAt(nearest))
                continue;
            throw new ArgumentException(
                Invariant($"A result has {problem.Space.Names[i]} = {design[i]}, ")
                    + Invariant($"which the problem does not allow: the nearest value is {nearest}. ")
                    + "Leave that result out, or widen the variable.",
                nameof(design)
            );
        }
        return candidate;
    }

    internal bool Has(ImmutableArray<double> design) =>
        design == Variables || design.AsSpan().SequenceEqual(Variables.AsSpan());

    internal Solution Evaluate(EvaluationContext context)
    {
        try
        {
            if (Problem.IsThreadSafe)
                return Problem.EvaluateCandidate(this, context);
            lock (Problem.Turn)
                return Problem.EvaluateCandidate(this, context);
        }
        catch (Exception error)
        {
            return Fail(error);
        }
    }

    /// <summary>Has the problem write its values. What it throws is not caught.</summary>
    internal Solution EvaluateByModel()
    {
        double[] objectives = Unwritten(Problem.Objectives.Length);
        double[] constraints = Unwritten(Problem.Constraints.Length);
        Problem.Evaluate(Variables.AsSpan(), objectives, constraints);
        return Adopt(objectives, constraints);
    }

    internal static Solution[] EvaluateAll(BatchProblem problem, IReadOnlyList<Candidate> candidates)
    {
        double[][] designs = [.. candidates.Select(candidate => candidate.Variables.ToArray())];
        double[][] objectives = [.. designs.Select(_ => Unwritten(problem.Objectives.Length))];
        double[][] constraints = [.. designs.Select(_ => Unwritten(problem.Constraints.Length))];
        try
        {
            if (problem.IsThreadSafe)
                problem.EvaluateBatch(designs, objectives, constraints);
            else
                lock (problem.Turn)
                    problem.EvaluateBatch(designs, objectives, constraints);
        }
        catch (Exception error)
        {
            return [.. candidates.Select(candidate => candidate.Fail(error))];
        }
        return [.. candidates.Select((candidate, i) => candidate.Complete(objectives[i], constraints[i]))];
    }

    internal async Task<Solution> EvaluateAsync(AsyncProblem problem, CancellationToken cancellationToken)
    {
        double[] objectives = Unwritten(problem.Objectives.Length);
        double[] constraints = Unwritten(problem.Constraints.Length);
        try
        {
            await problem
                .EvaluateAsync([.. Variables], objectives, constraints, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (Exception error)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Fail(error);
        }
        return Complete(objectives, constraints);
    }

    /// <summary>Records that the model crashed.</summary>
    internal Solution Fail(Exception error) =>
        Failure(
            error is EvaluationException ? error.Message : $"{error.GetType().Name}: {error.Message}{PlaceOf(error)}",
            error
        );

    /// <summary>The file and line that threw, if they are known and are the model's.</summary>
    private static string PlaceOf(Exception error)
    {
        StackFrame[] frames = new StackTrace(error, fNeedFileInfo: true).GetFrames();
        if (frames.FirstOrDefault(frame => frame.GetFileName() is not null) is not { } thrower)
            return "";
        if (DiagnosticMethodInfo.Create(thrower)?.DeclaringAssemblyName == typeof(Candidate).Assembly.FullName)
            return "";
        return Invariant($" ({Path.GetFileName(thrower.GetFileName())}:{thrower.GetFileLineNumber()})");
    }

    private Solution Failure(string error, Exception? exception)
    {
        double[] worst = new double[Problem.Objectives.Length];
        Array.Fill(worst, double.PositiveInfinity);
        return new Solution(
            this,
            Unwritten(worst.Length),
            Unwritten(Problem.Constraints.Length),
            worst,
            double.PositiveInfinity,
            error
        )
        {
            Exception = exception,
        };
    }

    private Solution Adopt(double[] objectives, double[] constraints)
    {
        double violation = 0;
        for (int j = 0; j < objectives.Length; j++)
        {
            if (!double.IsFinite(objectives[j]))
                return NotFinite("objective", Problem.Objectives[j].Name, objectives[j]);
            violation += Problem.Objectives[j].Limits.ViolationOf(objectives[j]);
        }

        for (int k = 0; k < constraints.Length; k++)
        {
            Constraint constraint = Problem.Constraints[k];
            if (constraint.IsRecorded)
                continue;
            if (!double.IsFinite(constraints[k]))
                return NotFinite("constraint", constraint.Name, constraints[k]);
            violation += constraint.Limits.ViolationOf(constraints[k]);
        }

        double[] minimized = Problem.Signs.TurnsAny ? Problem.Signs.Turn(objectives) : objectives;
        // An infinite violation is kept for failures, so that they lose even to a sum that overflowed.
        return new Solution(
            this,
            objectives,
            constraints,
            minimized,
            Math.Min(violation, double.MaxValue),
            error: null
        );
    }

    private Solution NotFinite(string kind, string name, double value) =>
        Fail(
            double.IsNaN(value)
                ? $"The {kind} '{name}' is NaN, or was not written."
                : Invariant($"The {kind} '{name}' is {value}.")
        );

    private static double[] Unwritten(int length)
    {
        if (length == 0)
            return [];
        double[] values = new double[length];
        for (int i = 0; i < values.Length; i++)
            values[i] = double.NaN;
        return values;
    }
}
