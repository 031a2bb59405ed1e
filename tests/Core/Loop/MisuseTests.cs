namespace MoeaKit.Core.Tests;

public class MisuseTests
{
    [Test]
    public void An_evaluator_that_skips_candidates_is_an_error_and_not_an_endless_loop() =>
        Assert.That(
            () => new HillClimber().Optimize(Model.TradeOff(), 200, options: new() { Evaluator = new Forgetful() }),
            Throws.InvalidOperationException.With.Message.Contains("Forgetful")
        );

    [Test]
    public void A_solution_of_another_problem_is_refused()
    {
        Search search = new HillClimber().Start(Model.TradeOff(), 200);
        Search other = new HillClimber().Start(Model.TradeOff(), 200);
        search.Ask();
        Assert.That(() => search.Tell(other.Ask()[0].Evaluate()), Throws.ArgumentException);
    }

    [Test]
    public void A_model_that_throws_because_the_run_was_cancelled_has_not_failed()
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        var model = new Model(x =>
        {
            if (++calls == 30)
                source.Cancel();
            source.Token.ThrowIfCancellationRequested();
            return x;
        });
        Result result = new HillClimber().Optimize(model, 200, cancellationToken: source.Token);
        Assert.That(
            (result.StopReason, result.Evaluations, result.FailedEvaluations),
            Is.EqualTo((StopReason.Canceled, 29L, 0L))
        );
    }

    [Test]
    public void A_failure_names_the_line_of_the_model_that_threw() =>
        Assert.That(
            new Candidate(new Model(_ => throw new FormatException("no")), 1, [0, 0]).Evaluate().Error,
            Does.Match(@"^FormatException: no \(MisuseTests.cs:\d+\)$")
        );

    [Test]
    public void No_jobs_at_all_is_refused() =>
        Assert.That(
            () => new OptimizeOptions { Jobs = 0 },
            Throws.InstanceOf<ArgumentOutOfRangeException>().With.Message.Contains("Jobs must be 1 or more")
        );

    private sealed class Forgetful : Evaluator
    {
        public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken) { }
    }
}
