using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// What some results say about every design: a model of each objective, constraint and output, and one of where
/// evaluations fail. Each is fitted when it is first needed. It is not safe to use from two threads at once.
/// </summary>
internal sealed class Surrogate
{
    private const int FewConstraints = 5;

    private readonly Problem problem;
    private readonly Lazy<OutputModel?>[] models;
    private readonly Lazy<OutputModel?> failures;
    private readonly double?[] calibrations;
    private readonly bool[] isFailed;
    private readonly int[] training;
    private readonly int room;

    /// <param name="problem">One with no permutation.</param>
    /// <param name="observations">The results, oldest first.</param>
    /// <param name="designsOut">How many designs will be given to <see cref="Believe"/>.</param>
    public Surrogate(Problem problem, IReadOnlyList<Observation> observations, int designsOut = 0)
    {
        this.problem = problem;
        Space = new ModelSpace(problem.Space);
        Points = [.. observations.Select(observation => Space.PointOf(observation.Design))];
        isFailed = FailedOrPenalized(observations);
        double[] Column(int k) => [.. observations.Select((result, i) => isFailed[i] ? double.NaN : result.Values[k])];
        Quantities =
        [
            .. problem.Objectives.Select((goal, k) => new Quantity(Column(k), goal.Limits, goal.IsMaximized)),
            .. problem.Constraints.Select((rule, k) => new Quantity(Column(Objectives + k), rule.Limits, false)),
        ];
        Steering = [.. Enumerable.Range(0, Quantities.Length).Where(k => k < Objectives || Quantities[k].IsLimited)];
        training = problem.IsNoisy ? TrainingSet.ForNoise(Points.Length) : TrainingSet.ByMerit(Quantities, Objectives);
        room = Math.Min(designsOut, TrainingSet.MostResults) + training.Count(i => isFailed[i]);
        models = [.. Quantities.Select((_, k) => new Lazy<OutputModel?>(() => FitQuantity(k)))];
        failures = new Lazy<OutputModel?>(FitFailures);
        calibrations = new double?[Quantities.Length];
    }

    public ModelSpace Space { get; }

    /// <summary>The observed designs.</summary>
    public double[][] Points { get; }

    /// <summary>The objectives, then the constraints and outputs.</summary>
    public Quantity[] Quantities { get; }

    public int Objectives => problem.Objectives.Length;

    /// <summary>The places of the quantities that make a design good or bad.</summary>
    public int[] Steering { get; }

    /// <summary>Of a value that is 1 where evaluations fail and -1 where they work; null if none failed.</summary>
    public OutputModel? Failures => failures.Value;

    /// <summary>Whether the models are a better guide than chance. Among failures, one success already is.</summary>
    public bool CanGuide
    {
        get
        {
            int fewest = Enumerable.Range(0, Objectives).Min(k => Samples(k).Length);
            return Space.Dimensions.Length > 0 && fewest >= (isFailed.Contains(true) ? 1 : 3);
        }
    }

    /// <summary>A quantity's model; null if it has no results.</summary>
    public OutputModel? Model(int quantity) => models[quantity].Value;

    /// <summary>A design's results, in the order of <see cref="Observation.Values"/>; null where unknown.</summary>
    public Prediction?[] Predict(ReadOnlySpan<double> design)
    {
        double[] point = Space.PointOf(design.ToArray());
        return [.. Quantities.Select((_, k) => Predict(k, point))];
    }

    /// <summary>
    /// The results of each valid design that worked. They are what was measured, unless that is missing or noisy.
    /// </summary>
    public IEnumerable<Estimate> Estimates() =>
        from result in Enumerable.Range(0, Points.Length)
        where !isFailed[result] && Space.IsValid(Points[result])
        let trusted = Quantities.Select(quantity => problem.IsNoisy ? double.NaN : quantity.Values[result])
        select Completed(Points[result], [.. trusted]) with
        {
            Result = result,
        };

    /// <summary>Takes a design that is out to have the results that are predicted for it, and returns those.</summary>
    public Estimate Believe(double[] point)
    {
        foreach (int k in Steering)
            Model(k)?.Believe(point);
        return Completed(point, [.. Quantities.Select(_ => double.NaN)]);
    }

    private Estimate Completed(double[] point, double[] values)
    {
        double violation = 0;
        foreach (int k in Steering)
        {
            if (double.IsNaN(values[k]) && Model(k) is { } model)
                values[k] = model.Median(point);
            violation += Quantities[k].Limits.ViolationOf(values[k]);
        }
        return new Estimate(point, values, violation);
    }

    private Prediction? Predict(int k, double[] point)
    {
        Sample[] samples = Samples(k);
        if (samples.Length < 2 || Model(k) is not { } model)
            return null;
        calibrations[k] ??= Calibration.Deviations(samples, some => Fit(k, some));
        Gaussian latent = model.Process.PredictResult(point);
        double At(double deviations) => Quantities[k].Plain(model.ValueOf(latent.Mean + deviations * latent.Deviation));
        double[] ends = [At(-calibrations[k]!.Value), At(calibrations[k]!.Value)];
        return new Prediction(At(0), ends.Min(), ends.Max());
    }

    private Sample[] Samples(int k)
    {
        double[] values = Quantities[k].Values;
        return [.. training.Where(i => !double.IsNaN(values[i])).Select(i => new Sample(Points[i], values[i]))];
    }

    private OutputModel Fit(int k, Sample[] samples)
    {
        var options = new FitOptions(problem.IsNoisy, IsWarped: true, IsObjective: k < Objectives)
        {
            IsBrief = k >= Objectives && Steering.Length - Objectives > FewConstraints,
        };
        return new OutputModel(Space.Dimensions, samples, options, room);
    }

    private OutputModel? FitQuantity(int k)
    {
        if (Samples(k) is not [_, ..] samples)
            return null;
        OutputModel model = Fit(k, samples);

        // The doubt about a design that failed would never be removed, and would draw the search back for ever.
        foreach (int i in training.Where(i => isFailed[i]))
            model.Believe(Points[i]);
        return model;
    }

    private OutputModel? FitFailures()
    {
        if (!training.Any(i => isFailed[i]))
            return null;
        Sample[] labels = [.. training.Select(i => new Sample(Points[i], isFailed[i] ? 1 : -1))];
        var options = new FitOptions(IsNoisy: true, IsWarped: false, IsObjective: false);
        return new OutputModel(Space.Dimensions, labels, options, room: 0);
    }

    /// <summary>A value such as 1e12 only marks a design as bad, and would wreck a fit, so it is a failure.</summary>
    private bool[] FailedOrPenalized(IReadOnlyList<Observation> observations)
    {
        bool[] failed = [.. observations.Select(observation => observation.IsFailed)];
        IEnumerable<int> badSigns = problem
            .Objectives.Select(objective => objective.IsMaximized ? -1 : 1)
            .Concat(problem.Constraints.Select(BadSign));
        foreach ((int k, int sign) in badSigns.Index())
        {
            double[] values = [.. observations.Select(row => row.IsFailed ? double.NaN : sign * row.Values[k])];
            var penalties = Penalties.Among(PointSet.From([.. values.Where(double.IsFinite)], 1));
            for (int i = 0; i < values.Length; i++)
                failed[i] |= penalties.Marks([values[i]]);
        }
        return failed;
    }

    private static int BadSign(Constraint constraint)
    {
        if (constraint.IsRecorded)
            return 0;
        return double.IsFinite(constraint.Max) ? 1 : -1;
    }
}
