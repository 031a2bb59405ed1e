using System.Text;

namespace MoeaKit.Core.Tests;

public class JournalTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 10 };

    private static Model Mixed() =>
        new(
            x =>
                x[1] % 3 == 0
                    ? throw new InvalidOperationException("no,\n\"three\"")
                    : [x[0] + x[2], x[0] - x[1], x[3]],
            [
                Variable.Real("=x", -1, 1),
                Variable.Integer("n", 1, 9),
                Variable.Choice("metal", "-a,b", "'c", "5"),
                Variable.Permutation("order", 3),
            ],
            [Objective.Minimize("f"), Objective.Maximize("g")],
            [Constraint.AtMost("first", 1)]
        );

    [Test]
    public void A_journal_cut_at_any_byte_resumes_to_the_same_front_and_repeats_nothing_whole()
    {
        var whole = new MemoryStream();
        Result unbroken = Climber.Optimize(Mixed(), 60, options: new() { Journal = whole, Jobs = 3 });
        Assert.That(unbroken.FailedEvaluations, Is.Positive);
        for (int length = 0; length <= whole.Length; length += 7)
        {
            MemoryStream cut = Holding(whole.ToArray()[..length]);
            int kept = Math.Max(0, cut.ToArray().Count(b => b == '\n') - 1);
            Model model = Mixed();
            Result resumed = Climber.Optimize(model, 60, options: new() { Journal = cut });
            Assert.That(
                (Model.Fingerprint(resumed), resumed.FailedEvaluations, model.Calls),
                Is.EqualTo((Model.Fingerprint(unbroken), unbroken.FailedEvaluations, 60 - kept))
            );
            Assert.That(
                Journal.Read(cut, model).Select(solution => solution.Id).Order(),
                Is.EqualTo(Enumerable.Range(1, 60))
            );
        }
    }

    [Test]
    public void Another_budget_gives_what_an_unbroken_run_of_that_budget_gives([Values(20, 90)] int budget)
    {
        var journal = new MemoryStream();
        Climber.Optimize(Mixed(), 40, options: new() { Journal = journal });
        Model model = Mixed();
        Assert.That(
            Model.Fingerprint(Climber.Optimize(model, budget, options: new() { Journal = journal })),
            Is.EqualTo(Model.Fingerprint(Climber.Optimize(Mixed(), budget)))
        );
        Assert.That(model.Calls, Is.EqualTo(Math.Max(0, budget - 40)));
    }

    [Test]
    public void A_replay_that_diverges_evaluates_no_discrete_design_again([Values(40, 64)] int journaled)
    {
        var model = new Model(x => [x[0] + x[1], 7 - x[0]], [Variable.Integer("a", 0, 7), Variable.Integer("b", 0, 7)]);
        var journal = new MemoryStream();
        Climber.Optimize(model, journaled, options: new() { Journal = journal });

        Result result = Climber.Optimize(model, 500, seed: 2, new() { Journal = journal });

        Assert.That((model.Calls, result.StopReason, result.Front.Count), Is.EqualTo((64, StopReason.Exhausted, 8)));
    }

    [Test]
    public void A_replay_that_diverges_goes_on_from_the_best_and_can_itself_be_resumed()
    {
        var journal = new MemoryStream();
        Climber.Optimize(Model.TradeOff(), 200, options: new() { Journal = journal });
        byte[] before = journal.ToArray();
        double best = Journal.Read(journal, Model.TradeOff()).Min(solution => solution.Objectives[1]);

        Search search = Climber.Start(Model.TradeOff(), 300, seed: 2, new() { Journal = Holding(before) });
        Assert.That(
            (search.Resumption.Evaluations, search.Resumption.Diverged, search.Evaluations),
            Is.EqualTo((200L, true, 200L))
        );
        Assert.That(search.GetResult().Front.Min(solution => solution.Objectives[1]), Is.EqualTo(best));

        Model model = Model.TradeOff();
        Result result = Climber.Optimize(model, 300, seed: 2, new() { Journal = journal });
        Assert.That((model.Calls, result.Evaluations), Is.EqualTo((100, 300L)));
        Assert.That(journal.ToArray()[..before.Length], Is.EqualTo(before));

        MemoryStream cut = Holding(journal.ToArray()[..(before.Length + 2000)]);
        Assert.That(Climber.Start(model, 300, seed: 2, new() { Journal = cut }).Resumption.Diverged, Is.False);
        Assert.That(
            Model.Fingerprint(Climber.Optimize(model, 300, seed: 2, new() { Journal = cut })),
            Is.EqualTo(Model.Fingerprint(result))
        );
    }

    [Test]
    public void A_search_restored_before_each_result_ends_as_an_unbroken_one()
    {
        var journal = new MemoryStream();
        Search Restored() => Climber.Start(Mixed(), 30, options: new() { Journal = journal });
        while (Restored().Ask() is [.., var last])
        {
            Solution solution = last.Evaluate();
            Search search = Restored();
            if (solution.IsFailed)
                search.Tell(search.Ask()[^1].Fail(""));
            else
                search.Tell(last.Id, solution.Objectives.AsSpan(), solution.Constraints.AsSpan());
        }
        Assert.That(
            Model.Fingerprint(Restored().GetResult()),
            Is.EqualTo(Model.Fingerprint(Climber.Optimize(Mixed(), 30)))
        );
    }

    [Test]
    public void A_result_that_a_full_disk_refused_can_be_told_again()
    {
        var disk = new FillingStream();
        Model model = Model.TradeOff();
        Search search = Climber.Start(model, 30, options: new() { Journal = disk });
        Solution solution = search.Ask()[0].Evaluate();
        disk.IsFull = true;
        Assert.That(() => search.Tell(solution), Throws.TypeOf<IOException>());
        disk.IsFull = false;
        search.Tell(solution);
        Assert.That(Journal.Read(disk, model).Single().Variables, Is.EqualTo(solution.Variables));
    }

    [Test]
    public void Reading_part_of_a_journal_does_not_move_where_its_search_writes()
    {
        var journal = new MemoryStream();
        Model model = Model.TradeOff();
        Search search = Climber.Start(model, 3000, options: new() { Journal = journal });
        while (search.Ask() is [var next, ..])
        {
            search.Tell(next.Evaluate());
            if (next.Id == 2900)
                Assert.That(Journal.Read(journal, model).First().Id, Is.EqualTo(1));
        }
        Assert.That(
            Journal.Read(journal, model).Select(solution => solution.Id),
            Is.EqualTo(Enumerable.Range(1, 3000))
        );
    }

    [Test]
    public void A_header_that_a_power_cut_left_as_zeros_is_written_again()
    {
        MemoryStream journal = Holding([.. "evalu"u8, .. new byte[100]]);
        Climber.Optimize(Model.TradeOff(), 10, options: new() { Journal = journal });
        Assert.That(Journal.Read(journal, Model.TradeOff()).Count(), Is.EqualTo(10));
    }

    [TestCase("evaluation,f,other,x,y,restarts,error\n", "Line 1")]
    [TestCase("evaluation,f,g,x,y,restarts,error\n1,0,oops,0,0,0,\n2,0", "Line 2")]
    [TestCase("evaluation,f,g,x,y,restarts,error\n1,,,0,0,0,\"oops\n2,0,1,0,0,0,\n", "Line 2")]
    [TestCase("{\"some\": \"other file\"}", "Line 1")]
    public void A_journal_that_cannot_be_read_is_refused_and_left_alone(string text, string expected)
    {
        MemoryStream journal = Holding(Encoding.UTF8.GetBytes(text));
        Assert.That(
            () => Climber.Start(Model.TradeOff(), 30, options: new() { Journal = journal }),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(expected)
        );
        Assert.That(Encoding.UTF8.GetString(journal.ToArray()), Is.EqualTo(text));
    }

    [Test]
    public void The_failures_of_a_model_that_never_worked_are_not_replayed_once_it_is_mended()
    {
        var journal = new MemoryStream();
        Assert.That(
            () => Climber.Optimize(new Model(_ => [double.NaN, 0]), 100, options: new() { Journal = journal }),
            Throws.TypeOf<EvaluationException>()
        );
        Assert.That(
            Climber.Optimize(Model.TradeOff(), 100, options: new() { Journal = journal }).FailedEvaluations,
            Is.Zero
        );
    }

    [Test]
    public void A_resumed_run_stagnates_where_an_unbroken_one_does()
    {
        var whole = new MemoryStream();
        var options = new OptimizeOptions
        {
            Stop = new() { Stagnation = 50, Tolerance = 0.01 },
        };
        Result unbroken = Climber.Optimize(Model.TradeOff(), 10_000, options: options with { Journal = whole });
        Assert.That(unbroken.StopReason, Is.EqualTo(StopReason.Stagnation));
        foreach (int missing in new[] { 0, 30, 900 })
            Assert.That(
                Climber
                    .Optimize(
                        Model.TradeOff(),
                        10_000,
                        options: options with
                        {
                            Journal = Holding(whole.ToArray()[..^missing]),
                        }
                    )
                    .Evaluations,
                Is.EqualTo(unbroken.Evaluations)
            );
    }

    private static MemoryStream Holding(byte[] bytes)
    {
        var stream = new MemoryStream();
        stream.Write(bytes);
        return stream;
    }

    private sealed class FillingStream : MemoryStream
    {
        public bool IsFull { get; set; }

        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, IsFull ? count / 2 : count);
            if (IsFull)
                throw new IOException("No space left on device");
        }
    }
}
