using MoeaKit.Indicators;

namespace MoeaKit.Core.Tests;

public sealed class ParametricFrontTests
{
    [Test]
    public void A_sample_leaves_out_dominated_parts_and_keeps_the_ends()
    {
        // The maximised objective peaks at a half, and what lies beyond is dominated.
        double[][] rows = new Declared(2, u => [u[0], u[0] * (1 - u[0])]).TrueFront.Sample(50).ToRows();
        Assert.That(rows, Has.Length.InRange(45, 50));
        Assert.That(rows[0][0], Is.Zero);
        Assert.That(rows[^1][0], Is.EqualTo(0.5).Within(1e-3));
        Assert.That(rows.Zip(rows.Skip(1), (a, b) => b[0] - a[0]), Has.All.InRange(1e-9, 0.05));
    }

    [Test]
    public void A_sample_is_non_dominated_and_near_the_size_asked_for(
        [Values(2, 3, 5, 12)] int objectives,
        [Values(1, 200)] int count
    )
    {
        PointSet sample = new Declared(objectives, u => [.. u, u.Sum()]).TrueFront.Sample(count);
        Assert.That(sample.Count, Is.InRange((count + 1) / 2, count));
        Assert.That(
            Pareto.NonDominated(sample, [.. Enumerable.Range(0, objectives).Select(j => j == objectives - 1)]),
            Has.Length.EqualTo(sample.Count)
        );
    }

    [Test]
    public void The_largest_count_gives_all_that_there_is() =>
        Assert.That(
            new Declared(2, u => [u[0], -u[0]]).TrueFront.Sample(int.MaxValue).ToRows(),
            Is.EqualTo(new double[][] { [0, 0] })
        );

    [Test]
    public void An_objective_left_unwritten_is_refused() =>
        Assert.That(
            () => new Declared(2, u => u).TrueFront.Sample(5),
            Throws.ArgumentException.With.Message.Contains("Map gives NaN at (0)")
        );

    /// <summary>Its last objective is maximised.</summary>
    private sealed class Declared(int count, Func<double[], double[]> map)
        : Problem(
            [Variable.Real("x", 0, 1)],
            [
                .. Enumerable.Range(1, count - 1).Select(j => Objective.Minimize(new string('f', j))),
                Objective.Maximize("gain"),
            ]
        )
    {
        public override TrueFront TrueFront => new Front(this);

        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            map(x.ToArray()).CopyTo(objectives);

        private sealed class Front(Problem problem) : ParametricFront(problem)
        {
            protected override void Map(ReadOnlySpan<double> parameters, Span<double> point) =>
                Problem.Evaluate(parameters, point, []);
        }
    }
}
