using MoeaKit.Core;
using MoeaKit.Indicators;
using static System.FormattableString;

namespace MoeaKit.Problems;

/// <summary>Searches a problem's true front for the set of a given size that has the most hypervolume.</summary>
public static class OptimalSet
{
    private const int MaxCount = 1_000_000;
    private const double MaxSeconds = 1e6;

    /// <summary>
    /// Whether the problem has two or three objectives, and a front that is a whole curve, a benchmark's surface in one
    /// piece, or a <see cref="ParametricFront"/>.
    /// </summary>
    public static bool CanFind(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.Objectives.Length is 2 or 3 && FrontMap.Of(problem) is not null;
    }

    /// <summary>Searches for the best set of up to <paramref name="points"/> points.</summary>
    /// <param name="problem">A problem for which <see cref="CanFind"/> holds.</param>
    /// <param name="points">The size of the set, from 1 to a million.</param>
    /// <param name="reference">
    /// The reference point, in the objectives' own signs. It may cut off part or all of the front.
    /// </param>
    /// <param name="options">The seed, the threads and the amount of work.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ArgumentException">
    /// The front cannot be searched or gives a value that is not finite, or an argument is out of range.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static OptimalSetResult Find(
        Problem problem,
        int points,
        IReadOnlyList<double> reference,
        OptimalSetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        FrontMap map = Checked(problem, points, reference, options);
        PointSet found =
            map.Parameters == 1
                ? map.PointsAt(
                    CurveSearch.Find(new PlaneCurve(map, map.Flipped(reference)), points, options, cancellationToken)
                )
                : SurfaceSearch.Find(problem, points, [.. reference], options, cancellationToken);
        options.Progress?.Report(1);
        return Scored(problem, found, [.. reference]);
    }

    /// <summary>
    /// The method of T. Glasmachers, "Optimized Approximation Sets for Low-dimensional Benchmark Pareto Fronts":
    /// gradient ascent from <paramref name="starts"/> random sets. It shows how local optima are distributed;
    /// <see cref="Find"/> finds better sets sooner. The starts set the amount of work, so
    /// <see cref="OptimalSetOptions.Effort"/> has no effect.
    /// </summary>
    /// <inheritdoc cref="Find" path="/exception"/>
    public static GradientAscentResult Ascend(
        Problem problem,
        int points,
        IReadOnlyList<double> reference,
        int starts,
        OptimalSetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        FrontMap map = Checked(problem, points, reference, options);
        Benchmark.InRange(nameof(starts), starts, 1, MaxCount);
        if (map.Parameters != map.Objectives - 1)
            throw new ArgumentException(
                "In three objectives gradient ascent needs a surface, but this front is a curve. "
                    + "Use the default method.",
                nameof(problem)
            );
        var ascent = new GradientAscent(map, map.Flipped(reference), points);
        return MultiStart.Run(
            ascent,
            parameters => Scored(problem, map.PointsAt(parameters), [.. reference]),
            starts,
            options,
            cancellationToken
        );
    }

    private static FrontMap Checked(
        Problem problem,
        int points,
        IReadOnlyList<double> reference,
        OptimalSetOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(reference);
        int objectives = problem.Objectives.Length;
        if (objectives is not (2 or 3))
            throw new ArgumentException(
                Invariant($"Best sets are found in 2 or 3 objectives, but the problem has {objectives}."),
                nameof(problem)
            );
        FrontMap map = FrontMap.Of(problem)
            ?? throw new ArgumentException(
                "The problem's front is not known in a form that can be searched. "
                    + "Use a benchmark whose front is a whole curve or a surface in one piece, "
                    + "such as ZDT1 or DTLZ2, or a problem whose TrueFront is a ParametricFront.",
                nameof(problem)
            );
        Benchmark.InRange(nameof(points), points, 1, MaxCount);
        if (reference.Count != objectives)
            throw new ArgumentException(
                Invariant($"The problem has {objectives} objectives, but the reference has {reference.Count}. ")
                    + "Give one value for each.",
                nameof(reference)
            );
        foreach (double value in reference.Where(value => !double.IsFinite(value)))
            throw new ArgumentException(
                Invariant($"The reference holds {value}, but every value must be finite."),
                nameof(reference)
            );
        Benchmark.InRange(nameof(options.Threads), options.Threads, 1, int.MaxValue);
        if (!(options.Effort > 0 && double.IsFinite(options.Effort)))
            throw new ArgumentException(
                Invariant($"Effort is {options.Effort}, but must be a finite number above 0."),
                nameof(options)
            );
        if (options.Seconds is { } seconds && !(seconds > 0 && seconds <= MaxSeconds))
            throw new ArgumentException(
                Invariant($"Seconds is {seconds}, but must be above 0 and at most {MaxSeconds:N0}. ")
                    + "Leave it out for a fixed amount of work.",
                nameof(options)
            );
        return map;
    }

    /// <summary>Drops the points that add nothing, and sorts and measures the rest.</summary>
    private static OptimalSetResult Scored(Problem problem, PointSet found, double[] reference)
    {
        bool[] maximize = [.. problem.Objectives.Select(objective => objective.IsMaximized)];
        double[][] rows =
        [
            .. found
                .Subset(Pareto.NonDominated(found, maximize))
                .ToRows()
                .Where(row =>
                    row.Select((value, j) => maximize[j] ? value > reference[j] : value < reference[j])
                        .All(inside => inside)
                )
                .DistinctBy(row => (row[0], row[1]))
                .OrderBy(row => (row[0], row[1])),
        ];
        PointSet kept = PointSet.From([.. rows.SelectMany(row => row)], reference.Length);
        return new(kept, Hypervolume.Of(kept, reference, new HypervolumeOptions { Maximize = maximize }));
    }
}
