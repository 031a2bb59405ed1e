using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public sealed class HardConstraintTests
{
    /// <summary>What the front 1 - sqrt(x) covers, up to (1.1, 1.1).</summary>
    private const double RootVolume = 1.21 - (1 / 3.0);

    private static readonly Objective[] Two = [Objective.Minimize("f"), Objective.Minimize("g")];

    private static readonly Algorithm[] Searches =
    [
        new SmsMix { PopulationSize = 30 },
        new Nsga2 { PopulationSize = 30 },
        new Gde3 { PopulationSize = 30 },
        new MoCmaEs { PopulationSize = 30 },
    ];

    [Test]
    public void An_equality_is_followed_to_the_front_however_it_is_written(
        [Values("equals", "two limits", "distance")] string form,
        [Range(1, 4)] int seed
    )
    {
        Constraint[] constraints = form switch
        {
            "equals" => [Constraint.EqualTo("gap", 0, 0.001)],
            "two limits" => [Constraint.AtMost("over", 0.001), Constraint.AtLeast("under", -0.001)],
            _ => [Constraint.AtMost("distance", 0.001)],
        };
        var problem = new Formula(
            [Variable.Real("a", -5, 5), Variable.Real("b", -5, 5)],
            Two,
            (x, f, c) =>
            {
                f[0] = Square(x[0]) + Square(x[1]);
                f[1] = Square(x[0] - 1) + Square(x[1] - 1);
                c.Fill(form == "distance" ? Math.Abs(x[0] - x[1]) : x[0] - x[1]);
            },
            constraints
        );
        // Where a = b the front is (2t², 2(1 - t)²), which covers 10/3 up to (2, 2).
        Assert.That(Volume(Searches[0].Optimize(problem, 1000, seed), reference: 2), Is.GreaterThan(0.9 * 10 / 3));
    }

    [Test]
    public void Curved_equalities_in_unlike_units_are_met([ValueSource(nameof(Searches))] Algorithm algorithm)
    {
        Problem problem = Problem.From(
            Formula.Reals(4),
            Two,
            [Constraint.EqualTo("stress", 0, 100), Constraint.EqualTo("gap", 0, 1e-7)],
            x =>
                [
                    x[0],
                    Root(x[0]) + Square(x[3] - 0.3),
                    1e6 * (x[1] - (x[0] * x[3])),
                    1e-3 * (x[2] - Math.Sin(x[0] + x[1])),
                ]
        );
        Assert.That(Volume(algorithm.Optimize(problem, 1500)), Is.GreaterThan(0.9 * RootVolume));
    }

    [Test]
    public void A_thin_band_is_met_over_decades_shares_and_whole_numbers_despite_penalties()
    {
        Problem problem = Problem.From(
            [
                Variable.Log("r", 100, 1e6),
                Variable.Log("c", 1e-10, 1e-4),
                Variable.Shares("mix", "p", "q", "s"),
                Variable.Integer("n", 0, 50),
            ],
            Two,
            [Constraint.EqualTo("cutoff", 1000, 1), Constraint.EqualTo("dose", 0.6, 1e-5)],
            x =>
            {
                double along = (Math.Log10(x[0]) - 2) / 4;
                return [along, Root(along), 1 / (2 * Math.PI * x[0] * x[1]), x[4] > 0.6 ? 1e12 : x[2] + (x[5] / 100)];
            }
        );
        Assert.That(Volume(Searches[0].Optimize(problem, 1500)), Is.GreaterThan(0.9 * RootVolume));
    }

    [Test]
    public void A_search_that_starts_on_an_equality_spreads_along_it()
    {
        Problem problem = Problem.From(Formula.Reals(2), Two, [Constraint.EqualTo("curve", 0, 1e-7)], x =>
            [x[0], x[1], x[1] - Root(x[0])]
        );
        double[][] start =
        [
            .. Enumerable.Range(0, 30).Select(i => 0.5 + (i / 1000.0)).Select(x => new[] { x, Root(x) }),
        ];
        Result result = Searches[0].Optimize(problem, 1000, options: new() { InitialDesigns = start });
        Assert.That(Volume(result), Is.GreaterThan(0.9 * RootVolume));
    }

    [Test]
    public void A_violation_in_large_units_does_not_drown_one_in_small_units()
    {
        // Neither can be met, and what lessens one adds to the other. In like units their sum is least in the middle.
        Problem problem = Problem.From(
            [Variable.Choice("k", Enumerable.Range(0, 101).Select(i => $"k{i}"))],
            Two,
            [Constraint.AtMost("stress", 0), Constraint.AtMost("gap", 0)],
            x => [0, 0, 1e9 * (1 + Square(x[0])), 1e-6 * (1 + Square(100 - x[0]))]
        );
        Result result = Searches[1].Optimize(problem, 101);
        Assert.That(result.LeastViolating.Select(s => s.Variables[0]), Is.Not.Empty.And.All.InRange(15, 85));
        Assert.That(result.LeastViolating.Select(s => s.Violation - s.Constraints.Sum()), Is.All.Zero);
    }

    [Test]
    public void Constraints_that_are_easily_met_leave_the_search_as_it_was(
        [ValueSource(nameof(Searches))] Algorithm algorithm
    )
    {
        Problem problem = Problem.From(
            Formula.Reals(3),
            Two,
            [Constraint.AtMost("stress", 7e8), Constraint.Between("gap", 2e-4, 9e-4)],
            x => [x[0], Root(x[0]) + x[1] + x[2], 1e9 * x[1], 1e-3 * x[2]]
        );
        Assert.That(Finished(Unaided(algorithm, problem, 300)), Is.EqualTo(Finished(algorithm.Start(problem, 300))));
    }

    [Test]
    public void A_journal_is_resumed_the_way_that_it_was_begun([Values] bool isAided)
    {
        Algorithm algorithm = Searches[0];
        Problem problem = Problem.From(Formula.Reals(2), Two, [Constraint.EqualTo("curve", 0, 1e-3)], x =>
            [x[0], x[1], x[1] - Root(x[0])]
        );
        Search Begin() => isAided ? algorithm.Start(problem, 300) : Unaided(algorithm, problem, 300);

        using var journal = new MemoryStream();
        Search first = Begin();
        first.Record.Journal = new JournalWriter(journal, problem, restarts: 0, null, false);
        while (first.Evaluations < 150)
            first.Tell(first.Ask()[0].Evaluate());

        Search resumed = algorithm.Start(problem, 300, options: new() { Journal = journal });
        Assert.That((resumed.Evaluations, resumed.Resumption.Diverged), Is.EqualTo((150L, false)));
        Assert.That(Finished(resumed), Is.EqualTo(Finished(Begin())));
    }

    private static Search Unaided(Algorithm algorithm, Problem problem, int budget) =>
        new SearchSetup(algorithm, problem, budget, new()) { Seed = 1 }.NewSearch(helpsSelection: false);

    private static double[] Finished(Search search)
    {
        while (!search.IsFinished)
            search.Tell(search.Ask()[0].Evaluate());
        return [.. search.Population.SelectMany(solution => solution.Variables)];
    }

    private static double Volume(Result result, double reference = 1.1) =>
        result.Front.Count == 0 ? 0 : Hypervolume.Of(Solution.PointsOf(result.Front), [reference, reference]);

    private static double Root(double x) => 1 - Math.Sqrt(x);

    private static double Square(double x) => x * x;
}
