namespace MoeaKit.Core.Tests;

public class PendingJournalTests
{
    [Test]
    public void A_kill_at_any_step_of_a_rewrite_keeps_the_designs_that_are_out([Values(1, 3, 12)] int stillOut)
    {
        Problem problem = Model.TradeOff();
        IReadOnlyList<Candidate> asks = new HillClimber { PopulationSize = 13 }
            .Start(problem, 100, seed: 1)
            .Ask();
        Candidate[] earlier = [.. asks.SkipLast(1)];
        Candidate[] waiting = earlier[^stillOut..];
        var stream = new WatchedStream();
        new PendingJournal(stream, problem, restarts: 0).Append(earlier, stillOut: []);
        stream.States.Clear();

        new PendingJournal(stream, problem, restarts: 1).Append([asks[^1]], waiting);

        Assert.That(stream.States, Has.Count.GreaterThan(1));
        foreach (byte[] state in stream.States)
        {
            List<JournalEntry> read = PendingJournal.Read(new MemoryStream(state), problem);
            Assert.That(read.Select(ask => ask.Id), Is.EqualTo(waiting.Append(asks[^1]).Select(ask => ask.Id)));
        }
    }

    /// <summary>Keeps what it held after each change, which is what a kill could leave.</summary>
    private sealed class WatchedStream : MemoryStream
    {
        public List<byte[]> States { get; } = [];

        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            States.Add(ToArray());
        }

        public override void SetLength(long value)
        {
            base.SetLength(value);
            States.Add(ToArray());
        }
    }
}
