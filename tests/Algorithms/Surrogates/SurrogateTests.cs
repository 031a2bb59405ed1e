using CsCheck;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;
using Pareto = MoeaKit.Indicators.Pareto;

namespace MoeaKit.Algorithms.Tests;

/// <summary>The arithmetic, against slow and obvious versions of it.</summary>
public sealed class SurrogateTests
{
    private static readonly Problem Mixed = new Formula(
        [
            Variable.Real("a", 1, 9),
            Variable.Real("b", -1, 1),
            Variable.Choice("c", "x", "y", "z"),
            Variable.Integer("n", 2, 40),
        ],
        [Objective.Minimize("f"), Objective.Maximize("g"), Objective.Minimize("h")],
        (x, f, c) =>
        {
            f[0] = Math.Exp(x[1]) * x[3] / x[0];
            f[1] = Math.Sin(x[0]) + x[1] * x[2];
            f[2] = Math.Max(0, 5 - x[3] / 6 + Math.Cos(4 * x[1]));
            c[0] = x[0] * Math.Cos(3 * x[1]);
        },
        Constraint.Between("band", -1, 3)
    );

    [Test]
    public void The_growing_factor_solves_as_a_library_does()
    {
        Gen.Select(Gen.Int[1, 40], Gen.Int)
            .Sample(
                (size, seed) =>
                {
                    Matrix<double> root = Matrix<double>.Build.Random(size, size, seed);
                    Matrix<double> matrix = root * root.Transpose() + Matrix<double>.Build.DenseIdentity(size);
                    double[] Padded(IEnumerable<double> values) =>
                        [.. values.Concat(Lanes.Row(size)).Take(Lanes.Row(size).Length)];
                    var factor = new Cholesky(size);
                    for (int i = 0; i < size; i++)
                        factor.Append(Padded(matrix.Row(i).Take(i)), matrix[i, i]);

                    double[] whitened = Lanes.Row(size);
                    double[] solved = Lanes.Row(size);
                    factor.Whiten(Padded(root.Row(0)), whitened);
                    factor.Solve(whitened, solved);

                    Assert.That(solved[..size], Is.EqualTo(matrix.Solve(root.Row(0)).ToArray()).Within(1e-9));
                    Assert.That(2 * factor.LogDeterminant, Is.EqualTo(matrix.Cholesky().DeterminantLn).Within(1e-9));
                },
                seed: "0000000gpfit",
                iter: 20,
                threads: 1
            );
    }

    [Test]
    public void The_evidence_has_the_gradient_that_differences_give(
        [Values(-1, 0, 1)] int tail,
        [Values] bool isPessimistic
    )
    {
        var space = new ModelSpace(Mixed.Space);
        Solution[] results = [.. Trials.Sampled(Mixed, 21).OrderBy(s => s.Objectives[0])];
        double[] values = [.. results.Select(s => s.Objectives[0])];
        var evidence = new Evidence(
            space.Dimensions,
            [.. results.Select(s => space.PointOf([.. s.Variables]))],
            values,
            isPessimistic
        );
        double Cost(double[] settings)
        {
            evidence.Condition(new(settings));
            return evidence.Cost(
                new Warp(tail, values[10 - 10 * tail], Math.Exp(new Hyperparameters(settings).LogWarpUnit))
            );
        }
        double[] at = [0.3, -4, 1.5, 0.2, 0.4, -0.3, 1, 0.8, 1, 0.5, -0.6];
        var gradient = Hyperparameters.Zeros(4);

        Cost(at);
        evidence.AddGradient(gradient);

        Assert.That(gradient.Values, Is.EqualTo(Differences(Cost, at)).Within(1e-5));
    }

    [Test]
    public void The_acquisition_has_the_gradient_that_differences_give([Values] bool isNoisy)
    {
        var problem = new Formula(Mixed.Variables, Mixed.Objectives, Mixed.Evaluate, [.. Mixed.Constraints]);
        if (isNoisy)
            problem.DeclareNoisy();
        var surrogate = new Surrogate(problem, [.. Trials.Sampled(problem, 12).Select(Observation.Of)]);
        var random = new Random(1);
        var acquisition = new Acquisition(surrogate, [.. surrogate.Estimates()], reference: null, turn: 25, random);
        for (int trial = 0; trial < 10; trial++)
        {
            double[] point = surrogate.Space.Sample(random);
            double[] gradient = new double[4];

            acquisition.At(point, blur: 0.01, gradient);

            double[] expected = Differences(moved => acquisition.At(moved, blur: 0.01), point);
            foreach (int j in new[] { 0, 1, 3 })
                Assert.That(gradient[j], Is.EqualTo(expected[j]).Within(1e-3 * (1 + Math.Abs(expected[j]))));
        }
    }

    [Test]
    public void The_expected_improvement_is_the_mean_improvement_of_sampled_results()
    {
        var surrogate = new Surrogate(Mixed, [.. Trials.Sampled(Mixed, 14).Select(Observation.Of)]);
        OutputModel[] models = [surrogate.Model(0), surrogate.Model(1), surrogate.Model(2)];
        double[][] all = [.. surrogate.Estimates().Select(estimate => estimate.Values[..3])];
        double[][] front = [.. Pareto.NonDominated(PointSet.From(all)).Select(i => all[i])];
        double[] reference = [2, 2, 2];
        var random = new Random(1);
        ExpectedGain GainOf(OutputModel model, int j) =>
            new(model, front.Select(point => point[j]), reference[j], model.Floor);
        var improvement = new HypervolumeImprovement([.. models.Select(GainOf)], front, random);
        double[] point = Enumerable
            .Range(0, 30)
            .Select(_ => surrogate.Space.Sample(random))
            .MaxBy(p => improvement.LogAt(p, null));
        double Draw(OutputModel model)
        {
            Gaussian latent = model.Process.Predict(point);
            return model.ValueOf(Normal.Sample(random, latent.Mean, latent.Deviation));
        }

        double after = Enumerable
            .Range(0, 20_000)
            .Average(_ => Hypervolume.Of(PointSet.From([.. front, [.. models.Select(Draw)]]), reference));

        double sampled = after - Hypervolume.Of(PointSet.From(front), reference);
        Assert.That(Math.Exp(improvement.LogAt(point, null)), Is.EqualTo(sampled).Within(3).Percent);
    }

    [TestCase(1, 1, 1e-12)]
    [TestCase(2, 40, 1e-12)]
    [TestCase(4, 30, 1e-12)]
    [TestCase(8, 60, 0.05)]
    public void The_open_boxes_fill_what_the_hypervolume_leaves(int objectives, int count, double tolerance)
    {
        const int Levels = 20;
        var random = new Random(objectives);
        double[] table = [.. Enumerable.Range(0, objectives * Levels).Select(place => place % Levels / (Levels - 1.0))];
        int[] Places(Func<int, int> level) => [.. Enumerable.Range(0, objectives).Select(j => j * Levels + level(j))];
        int[][] points = [.. Enumerable.Range(0, count).Select(_ => Places(_ => random.Next(1, Levels - 1)))];

        var boxes = new OpenBoxes((Places(_ => 0), Places(_ => Levels - 1)), points, table, random);

        var set = PointSet.From([.. points.SelectMany(point => point).Select(place => table[place])], objectives);
        Assert.That(
            boxes.Volume(table),
            Is.EqualTo(1 - Hypervolume.Of(set, [.. Enumerable.Repeat(1.0, objectives)])).Within(tolerance)
        );
        Assert.That(boxes.IsExact, Is.EqualTo(objectives < 8));
    }

    [Test]
    public void Predicted_ranges_hold_about_nine_results_in_ten()
    {
        static bool Holds(Prediction? range, double value) => range?.Low <= value && value <= range?.High;
        List<bool> holds = [];
        Problem[] problems = [Mixed, new Dtlz2(3, 6), new Kursawe()];
        for (int seed = 1; seed <= 6; seed++)
        {
            Problem problem = problems[seed % problems.Length];
            var surrogate = new Surrogate(
                problem,
                [.. Trials.Sampled(problem, 10 + 5 * seed, seed).Select(Observation.Of)]
            );
            foreach (Observation fresh in Trials.Sampled(problem, 50, -seed).Select(Observation.Of))
                holds.AddRange(surrogate.Predict(fresh.Design).Zip(fresh.Values, Holds));
        }
        Assert.That(holds.Average(isHeld => isHeld ? 1 : 0), Is.InRange(0.8, 0.97));
    }

    [Test]
    public void A_power_law_is_learned_from_a_dozen_results()
    {
        var beam = new Formula(
            [Variable.Real("b", 0.1, 5), Variable.Real("h", 0.5, 30), Variable.Real("l", 10, 200)],
            [Objective.Maximize("stiffness")],
            (x, f, c) => f[0] = x[0] * Math.Pow(x[1] / x[2], 3)
        );
        var surrogate = new Surrogate(beam, [.. Trials.Sampled(beam, 12).Select(Observation.Of)]);

        Assert.That(surrogate.Predict([2, 10, 100])[0]?.Median, Is.EqualTo(0.002).Within(5).Percent);
    }

    [Test]
    public void Results_at_the_ends_of_what_a_double_holds_give_finite_predictions()
    {
        var problem = new Formula(Formula.Reals(1), [Objective.Maximize("f")], (x, f, c) => { });
        Observation Row(int i) => new([i / 9.0], [i == 9 ? double.MaxValue : i * 1e-3], IsFailed: false);
        var surrogate = new Surrogate(problem, [.. Enumerable.Range(0, 10).Select(Row)]);

        (double median, double low, double high) = surrogate.Predict([0.5])[0].Value;

        Assert.That(new[] { low, median, high }, Is.Ordered.And.All.Matches<double>(double.IsFinite));
    }

    [Test]
    public void Half_filled_and_stray_rows_teach_the_models_but_only_valid_designs_can_lead()
    {
        var problem = new Formula(Formula.Reals(1), Trials.Two, (x, f, c) => { }, Constraint.Recorded("heat"));
        double[] places = [0, 0.2, 0.4, 0.6, 0.8, 1.1];
        Observation Row(double x) => new([x], [3 * x, x == 0.4 ? double.NaN : 5 - x, double.NaN], IsFailed: false);

        var surrogate = new Surrogate(problem, [.. places.Select(Row)]);

        Assert.That(surrogate.Estimates().Select(estimate => estimate.Result), Is.EqualTo([0, 1, 2, 3, 4]));
        Assert.That(
            surrogate.Predict([0.4]).Select(range => range?.Median),
            Is.EqualTo(new double?[] { 1.2, 4.6, null }).Within(0.01)
        );
    }

    private static double[] Differences(Func<double[], double> function, double[] at)
    {
        const double Step = 1e-5;
        double Moved(int j, double by) => function([.. at.Select((value, i) => i == j ? value + by : value)]);
        return [.. at.Select((_, j) => (Moved(j, Step) - Moved(j, -Step)) / (2 * Step))];
    }
}
