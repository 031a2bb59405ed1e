using System.Collections.Concurrent;

namespace MoeaKit.Core.Tests;

public class FailureTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 10 };

    [Test]
    public void A_crash_is_retried_at_no_cost_to_the_budget_or_the_result([Values(1, 3)] int jobs)
    {
        var tries = new ConcurrentDictionary<string, int>();
        var flaky = new Model(x =>
            tries.AddOrUpdate(string.Join(' ', x), 1, (_, count) => count + 1) < 3
                ? throw new TimeoutException()
                : [x[0], 1 - x[0] + x[1]]
        );

        Result result = Climber.Optimize(flaky, 40, options: new() { Retries = 2, Jobs = jobs });

        Assert.That((flaky.Calls, result.FailedEvaluations), Is.EqualTo((120, 0L)));
        Assert.That(Model.Fingerprint(result), Is.EqualTo(Model.Fingerprint(Climber.Optimize(Model.TradeOff(), 40))));
    }

    [TestCase(true, 3)]
    [TestCase(false, 1)]
    public void A_crash_is_tried_only_so_often_and_a_verdict_once(bool crashes, int triesEach)
    {
        var model = new Model(x =>
            x[0] > 0.5 ? x
            : crashes ? throw new TimeoutException()
            : [double.NaN, 0]
        );

        Result result = Climber.Optimize(model, 40, options: new() { Retries = 2 });

        Assert.That(result.FailedEvaluations, Is.Positive);
        Assert.That(model.Calls, Is.EqualTo(40 + ((triesEach - 1) * result.FailedEvaluations)));
    }

    [Test]
    public void A_model_that_is_valid_in_a_hundredth_of_its_space_is_searched(
        [Range(1, 5)] int seed,
        [Values] bool isAsynchronous
    )
    {
        var model = new Model(x =>
            Math.Abs(x[0] - 0.7) < 0.05 && Math.Abs(x[1] - 0.3) < 0.05 ? x : [double.NaN, double.NaN]
        );

        Assert.That(Climber.Optimize(model, 2000, seed, new() { Asynchronous = isAsynchronous }).Front, Is.Not.Empty);
    }

    [Test]
    public void A_model_that_only_answers_NaN_is_given_up_well_before_its_budget_is_spent()
    {
        var model = new Model(_ => [double.NaN, 0]);

        Assert.That(
            () => Climber.Optimize(model, 1000),
            Throws.TypeOf<EvaluationException>().With.Message.Contains("'f' is NaN")
        );
        Assert.That(model.Calls, Is.EqualTo(400));
    }

    [Test]
    public void A_broken_models_own_exception_is_the_inner_one()
    {
        var own = new FormatException("no mesh");
        Problem broken = Problem.From([Variable.Real("x", 0, 1)], [Objective.Minimize("f")], _ => throw own);

        Assert.That(
            () => Climber.Optimize(broken, 100),
            Throws.TypeOf<EvaluationException>().With.InnerException.SameAs(own)
        );
    }

    [Test]
    public void A_function_gives_its_objectives_and_then_its_constraints()
    {
        Problem Made(Func<double[], double[]> function) =>
            Problem.From([Variable.Real("x", 0, 9)], [Objective.Maximize("f")], [Constraint.AtMost("g", 1)], function);

        Solution solution = new Candidate(Made(x => [x[0], 2 * x[0]]), 1, [2]).Evaluate();

        Assert.That((solution.Objectives[0], solution.Violation), Is.EqualTo((2.0, 3.0)));
        Assert.That(new Candidate(Made(x => x), 1, [2]).Evaluate().Error, Does.Contain("returned 1 values"));
    }
}
