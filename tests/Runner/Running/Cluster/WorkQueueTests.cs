using MoeaKit.Runner.Running;

namespace MoeaKit.Runner.Tests;

public class WorkQueueTests
{
    private readonly WorkQueue queue = new();
    private readonly List<(int Run, string Error)> results = [];

    [Test]
    public void A_result_counts_once_and_a_lost_answer_is_sent_again()
    {
        Submit(1, 2);
        WorkItem first = Next("a");
        Assert.That(Next("a"), Is.EqualTo(first), "the answer was lost");
        WorkItem second = Next("a", done: first);
        Assert.That(Next("a", done: first), Is.EqualTo(second), "the call was repeated");
        Assert.That(results, Is.EqualTo(new[] { (1, (string)null) }));
    }

    [Test]
    public void A_lost_workers_work_is_done_again_and_its_late_result_is_ignored()
    {
        Submit(1);
        WorkItem item = Next("a");
        queue.Lose("a", died: true);
        Assert.That(Next("b"), Is.EqualTo(item));
        queue.Next(new Job("a", 0), new WorkResult(item.Id) { Error = "late" }, TimeSpan.Zero, default).Wait();
        Next("b", done: item);
        Assert.That(results, Is.EqualTo(new[] { (1, (string)null) }));
    }

    [Test]
    public void Work_that_kills_every_worker_is_given_up_and_its_neighbour_is_not()
    {
        Submit(1, 2);
        for (int n = 1; results.All(result => result.Run != 1); n++)
        {
            Assert.That(n, Is.LessThan(6));
            WorkItem[] held = [Next($"w{n}", 0), Next($"w{n}", 1)];
            if (held.Any(item => item?.Run == 1) || Next($"w{n}", 0, done: held[0])?.Run == 1)
                queue.Lose($"w{n}", died: true);
        }
        if (Next("last") is { } left)
            Next("last", done: left);
        Assert.That(
            results.Order().Select(result => result.Error),
            Is.EqualTo(new[] { "It was given up, since each of the 3 workers that took it died.", null })
        );
    }

    [Test]
    public void Leaving_blames_nothing_and_the_first_process_keeps_clear_of_suspects()
    {
        Submit(1);
        foreach (string worker in new[] { "a", "b", "c", "d" })
        {
            Assert.That(Next(worker), Is.Not.Null);
            queue.Lose(worker, died: worker == "d");
        }
        queue.Admit("e");
        Assert.That(Next(Job.Here), Is.Null);
        queue.Lose("e", died: false);
        Assert.That(Next(Job.Here), Is.Not.Null);
    }

    [Test]
    public void A_failure_on_a_worker_that_never_succeeded_counts_only_once_a_working_one_confirms_it()
    {
        Submit(1, 2);
        WorkItem doubted = Next("broken");
        Next("good", done: Next("good"));
        WorkItem Fail(string worker) =>
            queue
                .Next(new Job(worker, 0), new WorkResult(doubted.Id) { Error = worker }, TimeSpan.Zero, default)
                .Result;
        Assert.That(Fail("broken"), Is.Null);
        Assert.That(Next("good"), Is.EqualTo(doubted));
        Fail("good");
        Assert.That(results, Is.EqualTo(new[] { (2, null), (1, "good") }));
    }

    private void Submit(params int[] runs)
    {
        foreach (int run in runs)
            queue.Submit(this, new WorkItem("p", "a", run), result => results.Add((run, result.Error)));
    }

    private WorkItem Next(string worker, int job = 0, WorkItem done = null)
    {
        queue.Admit(worker);
        return queue
            .Next(new Job(worker, job), done is null ? null : new WorkResult(done.Id), TimeSpan.Zero, default)
            .Result;
    }
}
