using MathNet.Numerics;
using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

/// <summary>The ways in which tools of this kind have failed.</summary>
public sealed class EhviFaultTests
{
    [Test]
    public void An_optimum_in_a_corner_is_not_suggested_again_and_again()
    {
        List<Solution> results = Trials.Of(new Ehvi(), new Formula(1, (x, f, c) => f[0] = x[0] + x[1] + x[2]), 25);

        Assert.That(results.Min(s => s.Objectives[0]), Is.Zero);
        var gaps = results.SelectMany(
            (a, i) => results[..i].Select(b => Distance.Chebyshev([.. a.Variables], b.Variables.ToArray()))
        );
        Assert.That(gaps, Is.All.GreaterThan(1e-4));
    }

    [Test]
    public void Integers_and_choices_give_no_repeat_and_their_whole_front()
    {
        var problem = new Formula(
            [
                Variable.Integer("n", 0, 7),
                Variable.Choice("metal", "a", "b", "c", "d"),
                Variable.Binary("b"),
                Variable.Integer("k", 1, 9),
            ],
            Trials.Two,
            (x, f, c) =>
            {
                f[0] = x[0];
                f[1] = 7 - x[0] + (x[1] == 2 ? 0 : 3) + x[2] + Math.Pow(x[3] - 4, 2) / 4;
            }
        );

        List<Solution> results = Trials.Of(new Ehvi(), problem, 40);

        Assert.That(Trials.Designs(results), Is.Unique);
        Assert.That(results.Count(s => s.Objectives.Sum() == 7), Is.EqualTo(8), "of 576 designs");
    }

    [Test]
    public void A_constant_objective_leaves_the_others_to_be_searched([Values(0, 7.5)] double constant)
    {
        var problem = new Formula(3, (x, f, c) =>
        {
            Trials.Valley(x, f, c);
            f[2] = constant;
        });

        var points = Trials
            .Of(new Ehvi(), problem, 30)
            .Select(s => new Candidate(new Formula(2, Trials.Valley), 0, [.. s.Variables]));

        Assert.That(Trials.ShareOfLine(points.Select(candidate => candidate.Evaluate())), Is.GreaterThan(0.88));
    }

    [Test]
    public void Duplicate_designs_with_different_results_do_not_break_the_fit()
    {
        var problem = new Formula(2, Trials.Valley);
        var repeated = new Candidate(problem, 0, [0.7, 0.5, 0.4]);
        Solution[] known = [.. new[] { 0.54, 0.56, 0.51, 0.54 }.Select(g => repeated.Complete([0.7, g]))];

        List<Solution> results = Trials.Of(new Ehvi(), problem, 30, new() { Known = known });

        Assert.That(Trials.ShareOfLine(results), Is.GreaterThan(0.85));
    }

    [Test]
    public void Designs_in_flight_are_kept_clear_of([Values] bool areOutElsewhere)
    {
        var problem = new Formula(2, Trials.Valley);
        var options = new SearchOptions { Known = Trials.Sampled(problem, 25) };
        var ehvi = new Ehvi { Reference = [1, 1] };
        Search search = ehvi.Start(problem, 50, options: options);
        Candidate[] first = [.. search.Ask(3)];
        double[][] designs = [.. first.Select(candidate => candidate.Variables.ToArray())];
        if (areOutElsewhere)
            search = ehvi.Start(problem, 50, options: options with { OutElsewhere = designs });

        double[] places = [.. first.Concat(search.Ask(3)).Select(candidate => candidate.Variables[0]).Order()];

        Assert.That(
            places.Zip(places[1..], (left, right) => right - left).ToArray(),
            Has.Length.EqualTo(5).And.All.GreaterThan(0.04)
        );
    }

    [Test]
    public void Infinite_and_penalty_values_mark_a_region_to_avoid(
        [Values(double.PositiveInfinity, double.NaN, 1e12, double.MaxValue)] double penalty
    )
    {
        var problem = new Formula(2, (x, f, c) =>
        {
            Trials.Valley(x, f, c);
            if (x[1] > 0.55)
                f[1] = penalty;
        });

        List<Solution> results = Trials.Of(new Ehvi(), problem, 32);

        Assert.That(Trials.ShareOfLine(results), Is.GreaterThan(0.85));
        Assert.That(results.Count(s => s.Variables[1] > 0.55), Is.LessThan(9), "Random designs would give 14.");
    }

    [Test]
    public void An_objective_that_spans_ten_decades_is_minimised_to_its_last()
    {
        var problem = new Formula(1, (x, f, c) =>
            f[0] = Math.Pow(10, 12 * (Math.Pow(x[0] - 0.3, 2) + Math.Pow(x[1] - 0.8, 2)) - 4)
        );

        List<Solution> results = Trials.Of(new Ehvi(), problem, 30);

        Assert.That(results.Min(s => s.Objectives[0]), Is.InRange(1e-4, 1.05e-4));
    }

    [Test]
    public void A_discrete_space_that_is_used_up_ends_the_run([Values(1, 5)] int batch)
    {
        var problem = new Formula(
            [Variable.Integer("n", 1, 4), Variable.Choice("c", "x", "y", "z"), Variable.Binary("b")],
            Trials.Two,
            Formula.Line
        );
        Search search = new Ehvi { Batch = batch }.Start(problem, 100);

        List<Solution> results = Trials.Finish(search);

        Assert.That(Trials.Designs(results), Has.Length.EqualTo(24).And.Unique);
        Assert.That(search.GetResult().StopReason, Is.EqualTo(StopReason.Exhausted));
        var proposer = new Proposer(problem, seed: 1, reference: null);
        Assert.That(proposer.Propose([.. results[2..].Select(Observation.Of)], [], 5), Has.Count.EqualTo(2));
    }
}
