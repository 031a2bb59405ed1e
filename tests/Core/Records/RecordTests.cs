using System.Text;

namespace MoeaKit.Core.Tests;

public class RecordTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 6, Batch = 3 };
    private static readonly HillClimber Steady = new()
    {
        PopulationSize = 6,
        Batch = 1,
        IsSteadyState = true,
    };

    private static IEnumerable<Algorithm> Algorithms => [Climber, Steady, new Stateless(), new Stateless { Batch = 3 }];

    [Test]
    public void A_result_told_under_another_seed_and_budget_lands_on_the_design_that_was_asked(
        [Values(2, 500)] int budget
    )
    {
        var journal = new MemoryStream();
        IReadOnlyList<Candidate> sent = Climber
            .Start(Model.TradeOff(), 100, seed: 1, new() { Journal = journal })
            .Ask();

        Search reopened = Climber.Start(Model.TradeOff(), budget, seed: 2, new() { Journal = journal });
        Assert.That(
            reopened.Pending.Select(candidate => candidate.Id),
            Is.EqualTo(sent.Select(candidate => candidate.Id))
        );
        foreach (Candidate candidate in sent)
            reopened.Tell(candidate.Id, candidate.Variables.AsSpan());

        Solution[] stored = [.. Journal.Read(journal, Model.TradeOff())];
        Assert.That(
            stored.Select(s => s.Variables.ToArray()).ToList(),
            Has.Count.EqualTo(6).And.EqualTo(stored.Select(s => s.Objectives.ToArray()))
        );
    }

    [Test]
    public void A_generational_search_gives_what_its_step_has_left_and_a_steady_one_goes_on()
    {
        int[] Counts(Algorithm algorithm)
        {
            Search search = algorithm.Start(Model.TradeOff(), 14);
            return [.. Enumerable.Range(0, 5).Select(_ => search.Ask(4).Count), search.Pending.Count];
        }

        Assert.That(Counts(Climber), Is.EqualTo(new[] { 4, 2, 0, 0, 0, 6 }));
        Assert.That(Counts(Steady), Is.EqualTo(new[] { 4, 4, 4, 2, 0, 14 }));
    }

    [Test]
    public void Reopening_between_all_calls_changes_no_design([ValueSource(nameof(Algorithms))] Algorithm algorithm)
    {
        string Run(bool reopens)
        {
            var journal = new MemoryStream();
            Search search = null;
            Search Current() =>
                search =
                    reopens || search is null
                        ? algorithm.Start(Model.TradeOff(), 45, 1, new() { Journal = journal })
                        : search;
            while (Current().Ask(3) is [_, ..] asked)
            {
                if (asked[0].Id % 2 == 0)
                    Current().Add([asked[0].Id / 100.0, 0], [asked[0].Id, -asked[0].Id]);
                foreach (Candidate candidate in asked.Reverse())
                    Current().Tell(candidate.Id, candidate.Variables.AsSpan());
            }
            Assert.That(search.Evaluations, Is.EqualTo(45));
            return Encoding.UTF8.GetString(journal.ToArray());
        }

        Assert.That(Run(reopens: true), Is.EqualTo(Run(reopens: false)));
    }

    [Test]
    public void A_stateless_search_is_restored_without_breeding_even_from_the_middle_of_a_batch(
        [Values(1, 4)] int batch
    )
    {
        var whole = new MemoryStream();
        string unbroken = Model.Fingerprint(
            new Stateless { Batch = batch }.Optimize(Model.TradeOff(), 40, options: new() { Journal = whole })
        );
        whole.SetLength(whole.Length - 10);
        var algorithm = new Stateless { Batch = batch };
        Model model = Model.TradeOff();

        Result resumed = algorithm.Optimize(model, 40, options: new() { Journal = whole });

        Assert.That((Model.Fingerprint(resumed), model.Calls), Is.EqualTo((unbroken, 1)));
        Assert.That(algorithm.Breedings, Is.EqualTo(batch == 1 ? 1 : 0));
    }

    [Test]
    public void The_first_population_is_the_best_of_the_known_results_which_all_count_towards_the_front()
    {
        Solution[] known =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(i => new Candidate(Model.TradeOff(), 1, [i / 64.0, i % 3 / 2.0]).Evaluate()),
        ];
        Search search = Climber.Start(Model.TradeOff(), 30, options: new() { Known = known });

        Assert.That(search.Ask(), Has.Count.EqualTo(3));
        Assert.That(
            search.Population.Select(member => member.Variables[1]).ToList(),
            Has.Count.EqualTo(6).And.All.Zero
        );
        Assert.That((search.Evaluations, search.GetResult().Front.Count), Is.EqualTo((0L, 20)));
    }

    [Test]
    public void Known_results_of_a_run_with_the_same_seed_are_stored_once_and_never_evaluated()
    {
        var earlier = new MemoryStream();
        Climber.Optimize(Model.TradeOff(), 4, options: new() { Journal = earlier });
        Solution[] known = [.. Journal.Read(earlier, Model.TradeOff())];
        var options = new OptimizeOptions
        {
            Known = known,
            InitialDesigns =
            [
                [.. known[0].Variables],
            ],
            Journal = new MemoryStream(),
        };
        Model model = Model.TradeOff();

        Climber.Optimize(model, 10, options: options);
        Climber.Optimize(model, 20, options: options);

        Assert.That(model.Calls, Is.EqualTo(20));
        Assert.That(
            Journal.Read(options.Journal, model).Select(s => string.Join(' ', s.Variables)).ToList(),
            Has.Count.EqualTo(24).And.Unique
        );
    }

    [Test]
    public void A_result_added_in_mid_run_joins_the_population([ValueSource(nameof(Algorithms))] Algorithm algorithm)
    {
        Search search = algorithm.Start(Model.TradeOff(), 30);
        while (search.Ask() is [var next, ..])
        {
            search.Tell(next.Evaluate());
            if (search.Evaluations == 10)
                search.Add([0.5, 0.5], [-1, -1]);
        }

        Assert.That(search.Population.Select(member => member.Id), Does.Contain(-1));
    }

    [TestCase(1.5, 0)]
    [TestCase(double.NaN, 0)]
    public void A_result_is_never_moved_to_a_design_that_is_valid(double x, double y) =>
        Assert.That(
            () => Climber.Start(Model.TradeOff(), 10).Add([x, y], [0, 0]),
            Throws.ArgumentException.With.Message.Contains("x = ")
        );

    [Test]
    public void Only_a_noisy_or_a_cheap_problem_has_a_design_evaluated_twice(
        [Values("plain", "noisy", "cheap")] string kind
    )
    {
        List<string> seen = [];
        var model = new Model(
            x =>
            {
                seen.Add(string.Join(' ', x));
                return x;
            },
            [Variable.Real("x", 0, 1), Variable.Integer("n", 0, 2)]
        );
        if (kind == "noisy")
            model.DeclareNoisy();

        Climber.Optimize(kind == "cheap" ? model.Cheap() : model, 500);

        Assert.That(seen.Distinct().Count(), kind == "plain" ? Is.EqualTo(500) : Is.LessThan(400));
    }

    [Test]
    public void A_journal_that_holds_repeats_is_replayed_as_it_was_written()
    {
        var journal = new MemoryStream();
        Result stored = Climber.Optimize(Model.TradeOff().Cheap(), 200, options: new() { Journal = journal });
        Assert.That(Journal.Read(journal, Model.TradeOff()).Select(s => string.Join(' ', s.Variables)), Is.Not.Unique);

        Search search = Climber.Start(Model.TradeOff(), 200, options: new() { Journal = journal });

        Assert.That(
            (search.Resumption.Diverged, Model.Fingerprint(search.GetResult())),
            Is.EqualTo((false, Model.Fingerprint(stored)))
        );
    }

    [Test]
    public void A_journal_with_no_asks_takes_a_result_by_id_only_where_its_replay_holds()
    {
        var journal = new MemoryStream();
        Climber.Optimize(Model.TradeOff(), 6, options: new() { Journal = journal });

        Assert.That(
            () => Climber.Start(Model.TradeOff(), 50, seed: 2, new() { Journal = journal }).Tell(7, [0, 0]),
            Throws.ArgumentException
        );
        Climber.Start(Model.TradeOff(), 50, seed: 1, new() { Journal = journal }).Tell(7, [0, 0]);
        Assert.That(Journal.Read(journal, Model.TradeOff()).Last().Id, Is.EqualTo(7));
    }

    [Test]
    public void Two_searches_on_one_journal_cannot_give_out_the_same_id()
    {
        var options = new SearchOptions { Journal = new MemoryStream() };
        Search first = Climber.Start(Model.TradeOff(), 50, seed: 1, options);
        Search second = Climber.Start(Model.TradeOff(), 50, seed: 2, options);
        first.Ask(2);

        Assert.That(() => second.Ask(2), Throws.InvalidOperationException.With.Message.Contains("Another search"));
        Assert.That(Climber.Start(Model.TradeOff(), 50, seed: 1, options).Pending, Has.Count.EqualTo(2));
    }

    [Test]
    public void Giving_up_a_broken_model_keeps_the_results_that_were_added()
    {
        var journal = new MemoryStream();
        Climber.Start(Model.TradeOff(), 50, options: new() { Journal = journal }).Add([0, 0], [1, 2]);
        var broken = new Model(_ => throw new FormatException());

        Assert.That(
            () => Climber.Optimize(broken, 50, options: new() { Journal = journal }),
            Throws.TypeOf<EvaluationException>()
        );
        Assert.That(Journal.Read(journal, broken).Single().Objectives, Is.EqualTo(new[] { 1, 2 }));
    }

    [Test]
    public void The_last_lines_are_forced_to_disk_when_a_run_goes_quiet()
    {
        using var forced = new CountdownEvent(2);
        var sync = new DiskSync(() =>
        {
            if (!forced.IsSet)
                forced.Signal();
        });
        for (int line = 0; line < 5; line++)
            sync.AfterWrite();

        Assert.That(forced.Wait(TimeSpan.FromSeconds(60)), Is.True);
    }
}
