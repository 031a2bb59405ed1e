using MathNet.Numerics.LinearAlgebra;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

public sealed class MoCmaEsTests
{
    [Test]
    public void The_factor_follows_the_update_of_the_whole_matrix([Values(0.1, 0.7)] double successRate)
    {
        const double cc = 2 / 6.0;
        const double ccov = 2 / 22.0;
        const double target = 2 / 11.0;
        const double cp = 1 / 12.0;
        var random = new Random(1);
        var strategy = new CmaStrategy(variables: 4, 1e-9);
        Matrix<double> c = CreateMatrix.DenseIdentity<double>(4);
        Vector<double> path = CreateVector.Dense<double>(4);
        double sigma = 1e-9;
        double success = target;
        for (int generation = 0; generation < 40; generation++)
        {
            bool succeeded = random.NextDouble() < successRate;
            Vector<double> step = strategy.Draw(random);
            Vector<double> y = step * strategy.StepSize / sigma;
            strategy = strategy.AdaptStepSize(succeeded).AdaptCovariance(step);

            success = (1 - cp) * success + (succeeded ? cp : 0);
            sigma *= Math.Exp((success - target) / (3 * (1 - target)));
            path = success < 0.44 ? (1 - cc) * path + Math.Sqrt(cc * (2 - cc)) * y : (1 - cc) * path;
            c = (1 - ccov) * c + ccov * (path.OuterProduct(path) + (success < 0.44 ? 0 : cc * (2 - cc)) * c);
        }
        Matrix<double> factor = CreateMatrix.DenseOfColumnVectors(strategy.Factor) * (strategy.StepSize / sigma);
        Assert.That((factor - c.Cholesky().Factor).FrobeniusNorm(), Is.LessThan(1e-10));
        Assert.That(
            (strategy.Deviations * (strategy.StepSize / sigma) - c.Diagonal().PointwiseSqrt()).L2Norm(),
            Is.LessThan(1e-10)
        );
    }

    [Test]
    public void A_narrow_valley_across_the_axes_is_followed_out_of_the_corner_where_it_starts(
        [Values(1, 2, 3)] int seed
    )
    {
        var valley = new Formula(1, (x, f, c) =>
            f[0] = Math.Pow(x[0] + x[1] + x[2] - 1.2, 2) + 1e6 * (Math.Pow(x[0] - x[1], 2) + Math.Pow(x[1] - x[2], 2))
        );
        Assert.That(
            new MoCmaEs { PopulationSize = 4 }
                .Optimize(
                    valley,
                    6000,
                    seed,
                    new()
                    {
                        InitialDesigns =
                        [
                            [0, 0, 0],
                        ],
                    }
                )
                .Front[0]
                .Objectives[0],
            Is.LessThan(1e-15)
        );
    }

    [TestCase(2000, "at most 31,")]
    [TestCase(10_000, "Use another algorithm")]
    public void Matrices_that_would_not_fit_are_refused_with_a_cure(int variables, string cure) =>
        Assert.That(
            Assert.Throws<ArgumentException>(() => new MoCmaEs().Validate(new Zdt1(variables))).Message,
            Does.Contain(cure)
        );
}
