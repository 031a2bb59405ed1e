using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

/// <summary>What every algorithm in the assembly promises.</summary>
[TestFixtureSource(nameof(Algorithms))]
public sealed partial class AlgorithmContractTests(Type type)
{
    private static IEnumerable<Type> Algorithms =>
        typeof(Nsga2).Assembly.GetExportedTypes().Where(t => t.IsSubclassOf(typeof(Algorithm)) && !t.IsAbstract);

    [Test]
    public void The_budget_is_met_exactly([Values(1, 7, 21, 22, 150)] int budget, [Values(2, 21)] int population)
    {
        int calls = 0;
        budget = Create().Budget(budget);
        Result result = Create(population, batch: 4)
            .Optimize(new Formula(2, (x, f, c) =>
                {
                    calls++;
                    Formula.Line(x, f, c);
                }), budget);
        Assert.That((calls, result.Evaluations), Is.EqualTo((budget, (long)budget)));
        Assert.That(result.Front, Is.Not.Empty);
    }

    [Test]
    public void Every_design_is_within_bounds()
    {
        List<double[]> designs = [];
        bool isWhole = Create().Handles(VariableKind.Integer);
        var problem = new Formula(
            [
                Variable.Real("a", -3, -1),
                Variable.Real("fixed", 2, 2),
                isWhole ? Variable.Integer("n", 1, 8) : Variable.Real("n", 1, 8),
            ],
            [Objective.Minimize("f"), Objective.Minimize("g")],
            (x, f, c) =>
            {
                designs.Add(x.ToArray());
                (f[0], f[1]) = (x[0], x[2] - x[0]);
            }
        );
        Create().Optimize(problem, 500);
        Assert.That(
            designs,
            Is.Not.Empty.And.All.Matches<double[]>(x =>
                x is [>= -3 and <= -1, 2, >= 1 and <= 8] && (!isWhole || double.IsInteger(x[2]))
            )
        );
    }

    [Test]
    public void Bounds_of_any_width_give_finite_designs([Values(1e-300, 8e307)] double bound)
    {
        var problem = new Formula(
            [Variable.Real("a", -bound, bound), Variable.Real("b", -bound, bound)],
            TwoObjectives,
            (x, f, c) => (f[0], f[1]) = (x[0] / bound, Math.Abs(x[1] / bound) - x[0] / bound)
        );
        Result result = Create().Optimize(problem, 300);
        Assert.That(result.FailedEvaluations, Is.Zero);
        Assert.That(result.Front, Has.Count.GreaterThan(5));
    }

    [Test]
    public void A_known_optimum_is_not_lost()
    {
        Result result = Create()
            .Optimize(
                new Formula(1, (x, f, c) => f[0] = Math.Abs(x[0] - 0.3) + Math.Abs(x[1] - 0.6)),
                100,
                options: new()
                {
                    InitialDesigns =
                    [
                        [0.3, 0.6, 0],
                    ],
                }
            );
        Assert.That(result.Front[0].Objectives[0], Is.Zero);
    }

    [Test]
    public void One_seed_gives_one_result_and_another_seed_another()
    {
        Subject algorithm = Create();
        double[] Run(int seed) => Designs(algorithm.Optimize(new Zdt1(5), 400, seed));
        double[] first = Run(3);
        Assert.That(first, Is.EqualTo(Run(3)).And.Not.EqualTo(Run(4)));
    }

    [Test]
    public void Telling_in_any_order_finds_what_Optimize_finds()
    {
        Subject algorithm = Create(batch: 5);
        var order = new Random(1);
        Search search = algorithm.Start(new Zdt1(5), 403, seed: 2);
        while (!search.IsFinished)
        {
            IReadOnlyList<Candidate> waiting = search.Ask();
            search.Tell(waiting[order.Next(waiting.Count)].Evaluate());
        }
        Assert.That(Designs(search.GetResult()), Is.EqualTo(Designs(algorithm.Optimize(new Zdt1(5), 403, seed: 2))));
    }

    [Test]
    public void A_small_feasible_region_is_found_and_searched()
    {
        Requires(Claim.Converges);
        var problem = new Formula(
            2,
            (x, f, c) =>
            {
                Formula.Line(x, f, c);
                (c[0], c[1]) = (x[1], x[2]);
            },
            Constraint.AtLeast("a", 0.97),
            Constraint.AtLeast("b", 0.97)
        );
        IReadOnlyList<Solution> front = Create().Optimize(problem, Makes(Claim.HugsConstraints) ? 2000 : 8000).Front;
        Assert.That(front, Has.Count.GreaterThan(5));
        Assert.That(front.Average(s => s.Objectives.Sum()), Is.InRange(2.94, 2.96));
    }

    [Test]
    public void With_nothing_feasible_the_violation_is_minimised()
    {
        Result result = Create()
            .Optimize(
                new Formula(
                    2,
                    (x, f, c) =>
                    {
                        Formula.Line(x, f, c);
                        c[0] = x[1] + x[2];
                    },
                    Constraint.AtLeast("c", 3)
                ),
                1500
            );
        Assert.That(result.Front, Is.Empty);
        Assert.That(
            result.LeastViolating[0].Violation,
            Makes(Claim.Converges) ? Is.InRange(1, 1.02) : Is.InRange(1, 1.1)
        );
    }

    [Test]
    public void Failed_evaluations_do_not_stop_the_search()
    {
        Result result = Create()
            .Optimize(new Formula(2, (x, f, c) =>
                {
                    if (x[0] < 0.4)
                        Formula.Line(x, f, c);
                }), 2000);
        Assert.That(result.FailedEvaluations, Is.Positive);
        Assert.That(result.Front, Has.Count.GreaterThan(5));
        if (Makes(Claim.Converges))
            Assert.That(result.Front.Average(s => s.Objectives.Sum()), Is.InRange(1, 1.03));
    }

    [Test]
    public void A_search_recovers_from_a_population_of_failures()
    {
        Search search = Create(population: type == typeof(Ehvi) ? 8 : 20).Start(new Formula(2, Formula.Line), 200);
        while (!search.IsFinished)
        {
            foreach (Candidate candidate in search.Ask())
                search.Tell(candidate.Id <= search.Budget * 0.35 ? candidate.Fail("down") : candidate.Evaluate());
        }
        Assert.That(search.GetResult().Front, Is.Not.Empty);
        Assert.That(search.Population.Where(s => s.IsFailed), Is.Empty);
    }

    [Test]
    public void Maximising_a_negated_objective_finds_the_same_designs()
    {
        var negated = new Formula(Formula.Reals(3), [Objective.Minimize("f"), Objective.Maximize("g")], (x, f, c) =>
        {
            Formula.Line(x, f, c);
            f[1] = -f[1];
        });
        Assert.That(
            Designs(Create().Optimize(negated, 500)),
            Is.EqualTo(Designs(Create().Optimize(new Formula(2, Formula.Line), 500)))
        );
    }

    [Test]
    public void One_varying_objective_is_minimised_among_constant_ones([Values(1, 2, 5, 64)] int objectives)
    {
        var problem = new Formula(objectives, (x, f, c) =>
        {
            f.Fill(1e300);
            f[0] = x[0] + x[1];
        });
        Result result = (Create() with { LongRun = 12 }).Optimize(problem, 1500);
        Assert.That(result.Front[0].Objectives[0], Is.LessThan(Makes(Claim.Converges) ? 0.02 : 0.1));
    }

    [Test]
    public void Duplicates_and_flat_objectives_leave_a_full_population([Values(0, 2)] int steps)
    {
        Search search = Create()
            .Start(
                new Formula(2, (x, f, c) => (f[0], f[1]) = (Math.Round(x[0] * steps), -Math.Round(x[0] * steps))),
                400
            );
        while (!search.IsFinished)
            foreach (Candidate candidate in search.Ask())
                search.Tell(candidate.Evaluate());
        int size = Create().PopulationSizeFor(search.Problem);
        Assert.That(
            search.Population,
            Makes(Claim.FullPopulation) ? Has.Count.EqualTo(size).And.Unique : Has.Count.InRange(1, size)
        );
        Assert.That(search.GetResult().Front.Select(s => s.Objectives[0]).Distinct().Count(), Is.EqualTo(steps + 1));
    }

    [Test]
    public void Objectives_of_any_magnitude_keep_a_spread([Values(1e-300, 1.7e308)] double scale)
    {
        Result result = Create()
            .Optimize(
                new Formula(2, (x, f, c) => (f[0], f[1]) = ((2 * x[0] - 1) * scale, (1 - 2 * x[0]) * scale)),
                300
            );
        Assert.That(result.Front.Select(s => s.Objectives[0]).Distinct().Count(), Is.GreaterThan(5));
    }

    [Test]
    public void Many_objectives_give_a_front([Values(4, 10, 64)] int objectives) =>
        Assert.That(
            Create(population: 6).Optimize(new Dtlz2(objectives, objectives + 2), 60).Front,
            Has.Count.GreaterThan(1)
        );

    [Test]
    public void The_front_of_ZDT1_is_approached()
    {
        Requires(Claim.Converges);
        // The whole front covers 0.8767, and the best 20 points about 0.854.
        Result result = Create().Optimize(new Zdt1(5), 3000);
        Assert.That(Hypervolume.Of(Solution.PointsOf(result.Front), [1.1, 1.1]), Is.GreaterThan(0.82));
    }

    [Test]
    public void Cancelling_during_selection_keeps_the_best_so_far()
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        int last = Create().Budget(100);
        var problem = new Formula(2, (x, f, c) =>
        {
            Formula.Line(x, f, c);
            if (++calls == last)
                source.Cancel();
        });
        Result result = Create().Optimize(problem, 1000, cancellationToken: source.Token);
        Assert.That((result.StopReason, result.Evaluations), Is.EqualTo((StopReason.Canceled, (long)last)));
        Assert.That(result.Front, Is.Not.Empty);
    }

    private static double[] Designs(Result result) => [.. result.Front.SelectMany(solution => solution.Variables)];
}
