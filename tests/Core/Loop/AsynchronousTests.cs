namespace MoeaKit.Core.Tests;

public class AsynchronousTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 6, Batch = 3 };

    private static IEnumerable<Algorithm> Algorithms =>
        [
            Climber,
            new HillClimber { PopulationSize = 2, Batch = 1 },
            new HillClimber
            {
                PopulationSize = 6,
                Batch = 1,
                IsSteadyState = true,
            },
            new Stateless(),
        ];

    [Test]
    public async Task No_job_waits_for_a_slow_evaluation(
        [ValueSource(nameof(Algorithms))] Algorithm algorithm,
        [Values(1, 20)] int slow
    )
    {
        using var allStarted = new ManualResetEventSlim();
        int calls = 0;
        var model = new Model(x =>
        {
            int call = Interlocked.Increment(ref calls);
            if (call == 60)
                allStarted.Set();
            return call != slow || allStarted.Wait(TimeSpan.FromSeconds(30)) ? x : [];
        });

        Result result = await algorithm.OptimizeAsync(model, 60, options: new() { Jobs = 4, Asynchronous = true });

        Assert.That((calls, result.Evaluations, result.FailedEvaluations), Is.EqualTo((60, 60L, 0L)));
    }

    [Test]
    public void A_finished_run_gives_the_same_front_from_its_journal(
        [ValueSource(nameof(Algorithms))] Algorithm algorithm
    )
    {
        var options = new OptimizeOptions
        {
            Jobs = 4,
            Asynchronous = true,
            Journal = new MemoryStream(),
        };
        Model model = Model.TradeOff();

        string first = Model.Fingerprint(algorithm.Optimize(model, 300, options: options));

        Assert.That(
            (Model.Fingerprint(algorithm.Optimize(model, 300, options: options)), model.Calls),
            Is.EqualTo((first, 300))
        );
    }

    [Test]
    public void A_stop_rule_ends_it()
    {
        var options = new OptimizeOptions
        {
            Jobs = 3,
            Asynchronous = true,
            Stop = new() { Stagnation = 30 },
        };

        Result result = Climber.Optimize(new Model(_ => [1, 1]), 10_000, options: options);

        Assert.That(result.StopReason, Is.EqualTo(StopReason.Stagnation));
        Assert.That(result.Evaluations, Is.InRange(36, 38));
    }
}
