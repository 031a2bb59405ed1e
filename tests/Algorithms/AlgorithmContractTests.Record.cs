using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    [Test]
    public void It_builds_on_known_results_and_never_evaluates_them([Values(3, 90)] int count)
    {
        List<string> seen = [];
        var problem = new Formula(2, (x, f, c) =>
        {
            seen.Add(string.Join(' ', x.ToArray()));
            Formula.Line(x, f, c);
        });
        Solution[] known =
        [
            .. Enumerable.Range(0, count).Select(i => new Candidate(problem, 0, [i / 128.0, 0, 0]).Evaluate()),
        ];

        Result result = Create().Optimize(problem, 40, options: new() { Known = known });

        Assert.That(seen, Has.Count.EqualTo(count + Create().Budget(40)).And.Unique);
        Assert.That(result.Front.Count(solution => solution.Id < 0), Is.EqualTo(count));
    }

    [Test]
    public void It_converges_when_results_come_late()
    {
        if (type == typeof(RandomSearch))
            Assert.Ignore("It does not learn from results.");
        var problem = new Formula(2, (x, f, c) =>
            (f[0], f[1]) = (x[0], 1 - x[0] + Math.Abs(x[1] - 0.3) + Math.Abs(x[2] - 0.6))
        );
        Subject algorithm = Create() with { LongRun = 80 };
        var options = new OptimizeOptions { Asynchronous = true, Evaluator = new UnevenJobs(8) };

        Result result = algorithm.Optimize(problem, 3000, options: options);

        double[] gaps = [.. result.Front.Select(solution => solution.Objectives.Sum() - 1).Order()];
        Assert.That(result.Evaluations, Is.EqualTo(algorithm.Budget(3000)));
        Assert.That(gaps[gaps.Length / 2], Is.LessThan(0.02), "Random search leaves about 0.05.");
    }

    /// <summary>Keeps a number of trials in flight, and ends them in a seeded random order.</summary>
    private sealed class UnevenJobs(int jobs) : Evaluator
    {
        public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken)
        {
            var random = new Random(1);
            List<Trial> inFlight = [];
            while (true)
            {
                while (inFlight.Count < jobs && trials.TryTake(out Trial next))
                    inFlight.Add(next);
                if (inFlight.Count == 0)
                    return;
                Trial ended = inFlight[random.Next(inFlight.Count)];
                inFlight.Remove(ended);
                trials.Report(ended, ended.Candidate.Evaluate(), 0);
            }
        }
    }
}
