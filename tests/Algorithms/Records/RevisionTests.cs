using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

/// <summary>
/// A journal goes on under the revision that wrote it. <see cref="ReleaseTests"/> hold the first to 0.1.
/// </summary>
public sealed class RevisionTests
{
    private const int Budget = 80;

    private static readonly SmsMix Mix = new() { PopulationSize = 8 };
    private static readonly Problem Valley = new Formula(2, Trials.Valley);

    [Test]
    public void A_new_run_is_of_the_latest_revision()
    {
        Result result = Mix.Optimize(Valley, Budget);

        Assert.That(result.Revision, Is.EqualTo(2));
        Assert.That(Trials.Designs(result.Front), Is.Not.EqualTo(Trials.Designs(Unbroken(revision: 1).Front)));
    }

    [Test]
    public void A_journal_ends_as_its_revision_would_have([Values(1, 2)] int revision, [Values(9, 40)] int stored)
    {
        using MemoryStream journal = JournalOf(revision, stored);

        Result result = Mix.Optimize(Valley, Budget, options: new() { Journal = journal });

        Assert.That(result.Revision, Is.EqualTo(revision));
        Assert.That(Trials.Designs(result.Front), Is.EqualTo(Trials.Designs(Unbroken(revision).Front)));
        Assert.That(Journal.Read(journal, Valley).Count(), Is.EqualTo(Budget));
    }

    [Test]
    public void A_first_child_that_was_handed_out_with_no_ask_stored_keeps_its_design()
    {
        using MemoryStream whole = JournalOf(revision: 1, stored: 9);
        using MemoryStream cut = JournalOf(revision: 1, stored: 8);
        Solution child = Journal.Read(whole, Valley).Last();

        Mix.Start(Valley, Budget, options: new() { Journal = cut }).Tell(child.Id, child.Objectives.AsSpan());

        Assert.That(Journal.Read(cut, Valley).Last().Variables, Is.EqualTo(child.Variables));
    }

    [Test]
    public void A_caller_who_reopens_a_new_journal_before_any_child_stays_with_the_latest([Values(0, 3, 8)] int told)
    {
        using var journal = new MemoryStream();
        Search first = Mix.Start(Valley, Budget, options: new() { Journal = journal });
        foreach (Candidate candidate in first.Ask(told))
            first.Tell(candidate.Evaluate());

        Assert.That(Mix.Start(Valley, Budget, options: new() { Journal = journal }).Revision, Is.EqualTo(2));
    }

    [Test]
    public void A_journal_that_no_revision_wrote_is_inherited_by_the_latest()
    {
        using MemoryStream journal = JournalOf(revision: 1, stored: 40);

        Search search = Mix.Start(Valley, Budget, seed: 2, new() { Journal = journal });

        Assert.That((search.Revision, search.Evaluations, search.Resumption.Diverged), Is.EqualTo((2, 40L, true)));
    }

    private static Result Unbroken(int revision) =>
        Mix.Optimize(Valley, Budget, options: new() { Revision = revision });

    private static MemoryStream JournalOf(int revision, int stored)
    {
        var journal = new MemoryStream();
        Mix.Optimize(Valley, stored, options: new() { Journal = journal, Revision = revision });
        return journal;
    }
}
