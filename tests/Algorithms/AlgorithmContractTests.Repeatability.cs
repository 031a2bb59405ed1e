using MoeaKit.Core;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    private static Problem Grid =>
        new Formula(Enumerable.Range(0, 3).Select(i => Variable.Integer($"n{i}", 0, 30)), TwoObjectives, (x, f, c) =>
            (f[0], f[1]) = (x[0], 31 - x[0] + x[1] + x[2])
        );

    private IEnumerable<Problem> EachKindOfSpace =>
        new[]
        {
            new Zdt1(5),
            Mixed,
            Handles(Mixed) ? DiscreteProblems.Design(Variable.Integer("width", 0, 5)) : Grid,
        }.Where(Handles);

    [Test]
    public void Four_jobs_find_what_one_finds()
    {
        foreach (Problem problem in EachKindOfSpace)
        {
            double[] Run(int jobs) => Designs(Create(batch: 4).Optimize(problem, 200, options: new() { Jobs = jobs }));
            Assert.That(Run(4), Is.Not.Empty.And.EqualTo(Run(1)));
        }
    }

    [Test]
    public void A_run_resumed_from_a_journal_cut_at_any_byte_does_not_differ()
    {
        var random = new Random(1);

        // Models do not choose a step again, so a batch whose asks are torn goes on as a smaller one.
        Subject algorithm = Create(batch: UsesModels ? 1 : 3);
        foreach (Problem problem in EachKindOfSpace)
        {
            using var whole = new MemoryStream();
            double[] unbroken = Designs(algorithm.Optimize(problem, 150, options: new() { Journal = whole }));
            for (int trial = 0; trial < 4; trial++)
            {
                using var cut = new MemoryStream();
                cut.Write(whole.ToArray(), 0, random.Next((int)whole.Length));
                Assert.That(
                    Designs(algorithm.Optimize(problem, 150, options: new() { Journal = cut })),
                    Is.EqualTo(unbroken)
                );
                Assert.That(cut.ToArray().SequenceEqual(whole.ToArray()), "the journals are the same");
            }
        }
    }

    [Test]
    public void A_diverged_journal_is_continued_from_its_best_solutions([Values(7, 400)] int journaled)
    {
        if (UsesModels)
            Assert.Ignore("Models go on from any journal, so none diverges.");
        foreach (Problem problem in EachKindOfSpace)
        {
            using var journal = new MemoryStream();
            Result before = Create().Optimize(problem, journaled, seed: 1, new() { Journal = journal });
            Search search = Create().Start(problem, journaled + 40, seed: 2, new() { Journal = journal });
            Assert.That(
                (search.Resumption.Evaluations, search.Resumption.Diverged),
                Is.EqualTo(((long)journaled, true))
            );
            while (!search.IsFinished)
                foreach (Candidate candidate in search.Ask())
                    search.Tell(candidate.Evaluate());

            Assert.That(Journal.Read(journal, problem).Count(), Is.EqualTo(journaled + 40));
            Assert.That(
                search.GetResult().Front.Min(s => s.Minimized.Sum()),
                Is.AtMost(1.1 * before.Front.Min(s => s.Minimized.Sum()))
            );
        }
    }

    [Test]
    public void Ties_are_broken_by_the_seed_alone()
    {
        var flat = new Formula(2, (x, f, c) => f.Fill(1));
        double[] Run(int seed) => Designs(Create().Optimize(flat, 200, seed));
        double[] first = Run(1);
        Assert.That(first, Is.EqualTo(Run(1)).And.Not.EqualTo(Run(2)));
    }
}
