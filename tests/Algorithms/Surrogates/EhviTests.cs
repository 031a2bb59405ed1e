using MathNet.Numerics.Distributions;
using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class EhviTests
{
    private static readonly Problem Valley = new Formula(2, Trials.Valley);

    [Test]
    public void Thirty_evaluations_nearly_fill_a_front([Values(1, 4)] int batch) =>
        Assert.That(Trials.ShareOfLine(Trials.Of(new Ehvi { Batch = batch }, Valley, 30)), Is.GreaterThan(0.88));

    [Test]
    public void A_reference_in_the_users_own_signs_concentrates_the_search()
    {
        var problem = new Formula(Formula.Reals(2), [Objective.Minimize("f"), Objective.Maximize("g")], (x, f, c) =>
        {
            f[0] = x[0];
            f[1] = x[0] - x[1];
        });
        int Inside(Ehvi ehvi) => Trials.Of(ehvi, problem, 20).Count(s => s.Objectives is [< 0.6, > 0.4]);

        Assert.That(Inside(new Ehvi { Reference = [0.6, 0.4] }), Is.GreaterThan(11));
        Assert.That(Inside(new Ehvi { Reference = [0.6, 0.4], IgnoreReference = true }), Is.LessThan(6));
    }

    [Test]
    public void A_reference_that_no_design_beats_still_gives_a_front() =>
        Assert.That(Trials.ShareOfLine(Trials.Of(new Ehvi { Reference = [-1, -1] }, Valley, 30)), Is.GreaterThan(0.75));

    [Test]
    public void An_objectives_limit_concentrates_the_search()
    {
        var problem = new Formula(
            Formula.Reals(3),
            [Objective.Minimize("f").AtMost(0.2), Objective.Minimize("g")],
            Trials.Valley
        );
        Assert.That(Trials.Of(new Ehvi(), problem, 25)[10..].Count(s => s.IsFeasible), Is.GreaterThan(12));
    }

    [Test]
    public void A_start_with_nothing_feasible_finds_a_ball_of_a_thousandth_of_the_space()
    {
        var problem = new Formula(
            2,
            (x, f, c) =>
            {
                Formula.Line(x, f, c);
                c[0] = Math.Pow(x[0] - 0.3, 2) + Math.Pow(x[1] - 0.8, 2) + Math.Pow(x[2] - 0.6, 2);
            },
            Constraint.AtMost("distance", 0.06 * 0.06)
        );

        List<Solution> results = Trials.Of(new Ehvi(), problem, 35);

        Assert.That(results[..5].Where(s => s.IsFeasible), Is.Empty);
        Assert.That(Result.FrontOf(results), Has.Count.GreaterThan(5));
    }

    [Test]
    public void A_sum_of_violations_is_brought_to_zero_at_its_very_edge()
    {
        // The lightest beam with no violation has b h² = 60 and h = 4 b, so its area is 4 × 3.75^(2/3).
        var problem = new Formula([Variable.Real("b", 0.1, 10), Variable.Real("h", 0.1, 20)], Trials.Two, (x, f, c) =>
        {
            f[0] = x[0] * x[1];
            f[1] = Math.Max(0, 60 / (x[0] * x[1] * x[1]) - 1) + Math.Max(0, x[1] / x[0] - 4);
        });

        List<Solution> results = Trials.Of(new Ehvi { Reference = [30, 1] }, problem, 40);

        Assert.That(
            results.Where(s => s.Objectives[1] < 0.02).Min(s => s.Objectives[0]) / (4 * Math.Pow(3.75, 2 / 3.0)),
            Is.LessThan(1.1)
        );
    }

    [Test]
    public void Log_scales_steps_listed_values_and_shares_are_searched_together()
    {
        Variable[] variables =
        [
            Variable.Log("r", 1e-3, 1e6),
            Variable.Stepped("t", 1, 5, step: 0.1),
            Variable.Ordered("d", 6, 8, 10, 16),
            Variable.Shares("mix", "a", "b", "c"),
        ];
        var problem = new Formula(variables, [Objective.Minimize("f")], (x, f, c) =>
            f[0] =
                Math.Pow(Math.Log10(x[0] / 47) / 4, 2)
                + Math.Pow(x[1] - 2.7, 2) / 4
                + Math.Abs(x[2] - 8) / 8
                + Math.Pow(x[3] - 0.7, 2)
                + x[5]
        );

        Assert.That(Trials.Of(new Ehvi(), problem, 45).Min(s => s.Objectives[0]), Is.LessThan(0.02));
    }

    [Test]
    public void Fifty_variables_are_searched()
    {
        var problem = new Formula(Formula.Reals(50), [Objective.Minimize("f")], (x, f, c) =>
            f[0] = x[3] + x[20] + x[41] + x[7] / 2
        );
        Assert.That(Trials.Of(new Ehvi(), problem, 35).Min(s => s.Objectives[0]), Is.LessThan(0.05));
    }

    [Test]
    public void Thousands_of_known_results_are_built_on()
    {
        Solution[] known = Trials.Sampled(Valley, 5000);

        List<Solution> results = Trials.Of(new Ehvi { Batch = 3 }, Valley, 3, new() { Known = known });

        Assert.That(results.Where(result => known.Any(old => old.Dominates(result))), Is.Empty);
    }

    [Test]
    public void Another_reference_resumes_a_journal_whole()
    {
        using var journal = new MemoryStream();
        new Ehvi { Reference = [1, 1] }.Optimize(Valley, 12, options: new() { Journal = journal });

        Search search = new Ehvi { Reference = [0.5, 2] }.Start(Valley, 15, options: new() { Journal = journal });

        Assert.That((search.Resumption.Evaluations, search.Resumption.Diverged), Is.EqualTo((12L, false)));
        Assert.That(Trials.Finish(search), Has.Count.EqualTo(3));
    }

    [Test]
    public void A_run_that_is_stopped_within_a_batch_goes_on_as_if_unbroken()
    {
        var ehvi = new Ehvi { Batch = 4 };
        using var journal = new MemoryStream();
        Search first = ehvi.Start(Valley, 20, options: new() { Journal = journal });
        while (first.Evaluations < 10)
            first.Tell(first.Ask()[0].Evaluate());

        List<Solution> rest = Trials.Of(ehvi, Valley, 20, new() { Journal = journal });

        Assert.That(Trials.Designs(rest), Is.EqualTo(Trials.Designs(Trials.Of(ehvi, Valley, 20)[10..])));
    }

    [Test]
    public void A_noisy_front_holds_estimates_that_are_nearer_the_truth_than_the_measurements()
    {
        var problem = new NoisyValley();
        Search search = new Ehvi().Start(problem, 50);
        Dictionary<long, Solution> measured = Trials.Finish(search).ToDictionary(s => s.Id);

        Result result = search.GetResult();

        static double Error(Solution s) =>
            Math.Abs(s.Objectives[1] - new Candidate(Valley, 0, [.. s.Variables]).Evaluate().Objectives[1]);
        Assert.That(result.IsEstimated);
        Assert.That(result.Front, Has.Count.GreaterThan(5));
        Assert.That(result.Front.Average(Error), Is.LessThan(0.6 * Result.FrontOf(measured.Values).Average(Error)));
        Assert.That(new Ehvi().Optimize(Valley, 3).IsEstimated, Is.False);
    }

    private sealed class NoisyValley() : Problem(Formula.Reals(3), Trials.Two)
    {
        private readonly Random random = new(1);

        public override bool IsNoisy => true;

        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
        {
            Trials.Valley(x, objectives, constraints);
            foreach (ref double value in objectives)
                value += Normal.Sample(random, 0, 0.1);
        }
    }
}
