using CsCheck;

namespace MoeaKit.Core.Tests;

public class OptimizationLoopTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 10 };

    [Test]
    public void The_budget_is_met_exactly_whatever_the_sizes_of_the_steps()
    {
        for (uint seed = 1; seed <= 100; seed++)
        {
            Gen.Select(Gen.Int[2, 20], Gen.Int[1, 20], Gen.Int[1, 80])
                .Sample(
                    (population, batch, budget) =>
                    {
                        Model model = Model.TradeOff();
                        Result result = new HillClimber { PopulationSize = population, Batch = batch }.Optimize(
                            model,
                            budget
                        );
                        return model.Calls == budget
                            && result.Evaluations == budget
                            && result.StopReason == StopReason.Evaluations
                            && result.Front.Count > 0;
                    },
                    seed: new PCG(1, seed).ToString(),
                    iter: 1,
                    threads: 1
                );
        }
    }

    [Test]
    public void One_seed_gives_one_result_and_another_seed_another()
    {
        int[] seeds = [1, 2, 0, -1, int.MinValue, int.MaxValue];
        string Run(int seed) => Model.Fingerprint(Climber.Optimize(Model.TradeOff(), 100, seed));

        string[] results = [.. seeds.Select(Run)];

        Assert.That(results, Is.Unique);
        Assert.That(seeds.AsParallel().AsOrdered().Select(Run).ToArray(), Is.EqualTo(results));
    }

    [Test]
    public void Evaluating_on_many_threads_changes_nothing_and_observers_never_overlap()
    {
        int inside = 0;
        int overlaps = 0;
        var watcher = new Watcher(evaluated: _ =>
        {
            if (Interlocked.Increment(ref inside) > 1)
                Interlocked.Increment(ref overlaps);
            Thread.Sleep(1);
            Interlocked.Decrement(ref inside);
        });

        Result result = Climber.Optimize(
            Model.TradeOff(),
            60,
            options: new() { Evaluator = new ThreadForEach(), Observers = [watcher] }
        );

        Assert.That(Model.Fingerprint(result), Is.EqualTo(Model.Fingerprint(Climber.Optimize(Model.TradeOff(), 60))));
        Assert.That(overlaps, Is.Zero);
    }

    [Test]
    public void Observers_hear_of_each_evaluation_and_then_of_the_step_in_their_order()
    {
        List<string> heard = [];
        Watcher Named(string name) =>
            new(
                s => heard.Add($"{name}{s.Id}"),
                search => heard.Add($"{name}-step-{search.Evaluations}-{search.Population.Count}")
            );

        new HillClimber { PopulationSize = 2 }.Optimize(
            Model.TradeOff(),
            3,
            options: new() { Observers = [Named("a"), Named("b")] }
        );

        Assert.That(
            string.Join(' ', heard),
            Is.EqualTo("a1 b1 a2 b2 a-step-2-2 b-step-2-2 a3 b3 a-step-3-2 b-step-3-2")
        );
    }

    [Test]
    public void An_exception_from_an_observer_ends_the_run_and_reaches_the_caller()
    {
        Model model = Model.TradeOff();
        var options = new OptimizeOptions
        {
            Observers = [new Watcher(step: _ => throw new OperationCanceledException("its own"))],
        };

        Assert.That(
            () => Climber.Optimize(model, 100, options: options),
            Throws.TypeOf<OperationCanceledException>().With.Message.EqualTo("its own")
        );
        Assert.That(model.Calls, Is.EqualTo(10));
    }

    [TestCase(3)]
    [TestCase(10)]
    [TestCase(13)]
    public void Cancelling_stops_at_once_and_keeps_the_last_evaluation(int after)
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        var improving = new Model(_ =>
        {
            if (++calls == after)
                source.Cancel();
            return [-calls, -calls];
        });

        Result result = Climber.Optimize(improving, 100, cancellationToken: source.Token);

        Assert.That(
            (result.StopReason, result.Evaluations, calls),
            Is.EqualTo((StopReason.Canceled, (long)after, after))
        );
        Assert.That(result.Front.Single().Id, Is.EqualTo(after));
    }

    [Test]
    public void Cancelling_during_survival_keeps_the_offspring()
    {
        using var source = new CancellationTokenSource();

        Result result = new HillClimber { PopulationSize = 5, BeforeSurvival = source.Cancel }.Optimize(
            new Model(x => [x[0], -x[0]]),
            100,
            cancellationToken: source.Token
        );

        Assert.That((result.StopReason, result.Front.Count), Is.EqualTo((StopReason.Canceled, 5)));
    }

    [Test]
    public void A_run_cancelled_beforehand_evaluates_nothing()
    {
        Result result = Climber.Optimize(
            Model.TradeOff(),
            100,
            cancellationToken: new CancellationToken(canceled: true)
        );

        Assert.That(
            (result.StopReason, result.Evaluations, result.Front.Count, result.LeastViolating.Count),
            Is.EqualTo((StopReason.Canceled, 0L, 0, 0))
        );
    }

    [Test]
    public void Failures_are_counted_against_the_budget_and_left_out_of_the_front()
    {
        int failures = 0;
        var model = new Model(x =>
            x[0] < 0.5 ? throw new InvalidOperationException($"failure {++failures}") : [x[0], 1 - x[0]]
        );

        Result result = Climber.Optimize(model, 200);

        Assert.That(result.FailedEvaluations, Is.Positive.And.EqualTo(failures));
        Assert.That(model.Calls, Is.EqualTo(200));
        Assert.That(result.Front.Select(s => s.Variables[0]), Is.Not.Empty.And.All.AtLeast(0.5));
    }

    [TestCase(1000, 20)]
    [TestCase(5, 5)]
    public void A_problem_that_never_works_is_given_up_with_its_first_error(int budget, int tried)
    {
        int calls = 0;
        var broken = new Model(_ => throw new InvalidOperationException($"no mesh {++calls}."));

        Assert.That(
            () => Climber.Optimize(broken, budget),
            Throws.TypeOf<EvaluationException>().With.Message.Contains("no mesh 1.")
        );
        Assert.That(calls, Is.EqualTo(tried));
    }

    [Test]
    public void One_early_success_keeps_a_run_going()
    {
        int calls = 0;

        Result result = Climber.Optimize(new Model(_ => ++calls == 20 ? [1, 1] : []), 100);

        Assert.That((result.FailedEvaluations, result.Front.Single().Id), Is.EqualTo((99L, 20L)));
    }

    private sealed class Watcher(Action<Solution> evaluated = null, Action<Search> step = null) : Observer
    {
        public override void OnEvaluated(Solution solution) => evaluated?.Invoke(solution);

        public override void OnStep(Search search) => step?.Invoke(search);
    }

    private sealed class ThreadForEach : Evaluator
    {
        public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken)
        {
            Stack<Trial> all = [];
            while (trials.TryTake(out Trial trial))
                all.Push(trial);
            Task Start(Trial trial) =>
                Task.Factory.StartNew(
                    () => trials.Report(trial, trial.Candidate.Evaluate(), 0),
                    TaskCreationOptions.LongRunning
                );
            Task.WaitAll(all.Select(Start), cancellationToken);
        }
    }
}
