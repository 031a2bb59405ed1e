namespace MoeaKit.Core.Tests;

public class ParallelEvaluationTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 12, Batch = 12 };
    private static readonly Problem Plain = Model.TradeOff();

    private static string Expected => Model.Fingerprint(Climber.Optimize(Plain, 120));

    [Test]
    public void Jobs_run_together_and_do_not_change_the_result()
    {
        using var together = new Barrier(4);
        var model = new Model(x =>
            together.SignalAndWait(TimeSpan.FromSeconds(20)) ? [x[0], 1 - x[0] + x[1]] : [double.NaN, 0]
        );
        Assert.That(Model.Fingerprint(Climber.Optimize(model, 120, options: new() { Jobs = 4 })), Is.EqualTo(Expected));
    }

    [TestCase(true, 3)]
    [TestCase(false, 1)]
    public void Runs_that_share_an_evaluator_share_its_jobs_and_an_unsafe_model_takes_turns(bool isThreadSafe, int most)
    {
        var model = new Crowded(isThreadSafe);
        using var pool = new JobPool(3);
        var evaluator = new ParallelEvaluator(pool);
        Task.WaitAll(
            Enumerable
                .Range(1, 4)
                .Select(seed =>
                    Task.Factory.StartNew(
                        () => Climber.Optimize(model, 48, seed, new() { Evaluator = evaluator }),
                        TaskCreationOptions.LongRunning
                    )
                )
        );
        Assert.That(model.Most, Is.EqualTo(most));
    }

    [Test]
    public void A_batch_problem_gets_whole_steps()
    {
        var model = new Vectorised();
        Assert.That(Model.Fingerprint(Climber.Optimize(model, 120)), Is.EqualTo(Expected));
        Assert.That(model.Sizes, Has.Count.EqualTo(10).And.All.EqualTo(12));
    }

    [Test]
    public void An_asynchronous_problem_gives_the_same_result([Values(1, 8)] int jobs) =>
        Assert.That(
            Model.Fingerprint(
                Climber.Optimize(new Remote(TimeSpan.FromMilliseconds(1)), 120, options: new() { Jobs = jobs })
            ),
            Is.EqualTo(Expected)
        );

    [Test]
    public void The_time_limit_cancels_waiting_evaluations_without_failing_them()
    {
        Result result = Climber.Optimize(
            new Remote(TimeSpan.FromHours(1)),
            120,
            options: new()
            {
                Jobs = 8,
                Stop = new() { Seconds = 0.05 },
            }
        );
        Assert.That((result.StopReason, result.Evaluations), Is.EqualTo((StopReason.Seconds, 0L)));
    }

    [Test]
    public void Cancelling_keeps_the_evaluations_that_were_under_way()
    {
        using var source = new CancellationTokenSource();
        using var together = new Barrier(4, _ => source.Cancel());
        var model = new Model(x => together.SignalAndWait(TimeSpan.FromSeconds(20)) ? x : [double.NaN, 0]);
        Result result = Climber.Optimize(model, 120, options: new() { Jobs = 4 }, cancellationToken: source.Token);
        Assert.That((result.StopReason, result.Evaluations, model.Calls), Is.EqualTo((StopReason.Canceled, 4L, 4)));
    }

    private sealed class Crowded(bool isThreadSafe) : Problem(Plain.Variables, Plain.Objectives)
    {
        private readonly Lock gate = new();
        private int inside;

        public int Most { get; private set; }

        public override bool IsThreadSafe => isThreadSafe;

        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
        {
            lock (gate)
                Most = Math.Max(Most, ++inside);
            Thread.Sleep(2);
            lock (gate)
                inside--;
            x.CopyTo(objectives);
        }
    }

    private sealed class Vectorised() : BatchProblem(Plain.Variables, Plain.Objectives)
    {
        public List<int> Sizes { get; } = [];

        public override void EvaluateBatch(
            IReadOnlyList<double[]> x,
            IReadOnlyList<double[]> objectives,
            IReadOnlyList<double[]> constraints
        )
        {
            Sizes.Add(x.Count);
            for (int i = 0; i < x.Count; i++)
                Plain.Evaluate(x[i], objectives[i], constraints[i]);
        }
    }

    private sealed class Remote(TimeSpan delay) : AsyncProblem(Plain.Variables, Plain.Objectives)
    {
        public override async Task EvaluateAsync(
            double[] x,
            double[] objectives,
            double[] constraints,
            CancellationToken cancellationToken
        )
        {
            await Task.Delay(delay, cancellationToken);
            Plain.Evaluate(x, objectives, constraints);
        }
    }
}
