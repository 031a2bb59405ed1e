using System.Diagnostics;

namespace MoeaKit.Core;

/// <summary>
/// The designs that are out, in a file beside the journal and in its format. It is written afresh at most once a
/// second, and appended to in between, so it may also name designs whose results the journal has.
/// </summary>
internal sealed class PendingJournal(Stream stream, Problem problem, int restarts)
{
    private readonly LineAppender lines = new(stream);
    private readonly JournalFormat format = new(problem, hasSeconds: false);
    private long lastRewritten;

    /// <summary>Its asks, up to any damaged line: they hold no paid work.</summary>
    public static List<JournalEntry> Read(Stream? stream, Problem problem)
    {
        List<JournalEntry> asks = [];
        if (stream is null)
            return asks;
        try
        {
            foreach (JournalEntry entry in JournalReader.Entries(stream, problem).Where(entry => entry.IsAsk))
                asks.Add(entry);
        }
        catch (InvalidDataException)
        {
            // A kill during a rewrite leaves the new lines whole, and the end of the old ones after them.
        }
        return asks;
    }

    public void Append(IEnumerable<Candidate> asks, IEnumerable<Candidate> stillOut)
    {
        if (Stopwatch.GetElapsedTime(lastRewritten).TotalSeconds < 1)
        {
            lines.Append(JournalFormat.Encode(Rows(asks)));
            return;
        }
        lines.Replace(JournalFormat.Encode([format.Header, .. Rows(stillOut.OrderBy(ask => ask.Id)), .. Rows(asks)]));
        lastRewritten = Stopwatch.GetTimestamp();
    }

    public void Clear() => lines.CutTo(0);

    private IEnumerable<string[]> Rows(IEnumerable<Candidate> asks) => asks.Select(ask => format.Row(ask, restarts));
}
