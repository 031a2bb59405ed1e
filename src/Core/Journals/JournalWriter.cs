namespace MoeaKit.Core;

/// <summary>Writes a record down, as it changes.</summary>
internal sealed class JournalWriter
{
    private readonly LineAppender lines;
    private readonly JournalFormat format;
    private readonly PendingJournal? pending;
    private readonly DiskSync? sync;
    private readonly int restarts;

    /// <summary>The length up to which it holds added results; 0 if it has none.</summary>
    private long lengthWithAdded;

    /// <param name="stream">The journal, whose columns stay as they are if it has any.</param>
    /// <param name="problem">The problem that it is of.</param>
    /// <param name="restarts">How many searches wrote to it before this one.</param>
    /// <param name="pendingStream">Where asks go, if not into the journal.</param>
    /// <param name="hasAdded">Whether it holds added results.</param>
    public JournalWriter(Stream stream, Problem problem, int restarts, Stream? pendingStream, bool hasAdded)
    {
        this.restarts = restarts;
        lines = new LineAppender(stream);
        pending = pendingStream is null ? null : new PendingJournal(pendingStream, problem, restarts);
        sync = DiskSync.For(stream);
        lengthWithAdded = hasAdded ? lines.Length : 0;
        JournalFormat? stored = lines.Length > 0 ? JournalReader.FormatOf(stream, problem) : null;
        format = stored ?? new JournalFormat(problem, hasSeconds: pending is not null);
        if (stored is not null)
            return;

        if (stream.CanSeek && stream.Length > 0 && !HoldsTornHeader(stream, problem))
        {
            throw new InvalidDataException(
                "Line 1 of the journal is not the start of this problem's header. "
                    + "Use the problem that wrote it, or another file."
            );
        }
        lines.Append(JournalFormat.Encode(format.Header));
    }

    /// <summary>
    /// Whether asks go into the journal itself. A run that tells its own results can do without them.
    /// </summary>
    public bool KeepsAsks { get; init; }

    /// <summary>Whether version 0.1, which stored no asks, may have handed out the designs that come next.</summary>
    public bool MayLackAsks { get; set; }

    public void AppendAsks(Candidate[] asks, IEnumerable<Candidate> stillOut)
    {
        if (pending is not null)
            pending.Append(asks, stillOut);
        else if (KeepsAsks)
            AppendNewIds(asks.Select(ask => format.Row(ask, restarts)));
        MayLackAsks = false;
    }

    public void AppendResult(Solution solution, double? seconds) => Append(format.Row(solution, restarts, seconds));

    public void AppendAdded(Solution solution)
    {
        AppendNewIds(format.Row(solution, restarts, seconds: null));
        lengthWithAdded = lines.Length;
    }

    public void ForceToDisk() => sync?.ForceIfDue();

    /// <summary>For a run in which every evaluation failed: drops them, but never an added result.</summary>
    public void DropEvaluations()
    {
        pending?.Clear();
        lines.CutTo(lengthWithAdded);
        if (lines.Length == 0)
            Append(format.Header);
    }

    /// <summary>
    /// Anything else with no line feed is some other file, and must not be overwritten. A power cut can leave zeros in
    /// place of text.
    /// </summary>
    private static bool HoldsTornHeader(Stream stream, Problem problem)
    {
        byte[] header = JournalFormat.Encode(new JournalFormat(problem, hasSeconds: true).Header);
        byte[] held = new byte[Math.Min(stream.Length, header.Length)];
        stream.Position = 0;
        stream.ReadExactly(held);
        return header.AsSpan().StartsWith(held.AsSpan().TrimEnd((byte)0));
    }

    private void AppendNewIds(params IEnumerable<string[]> rows)
    {
        if (lines.IsShared)
        {
            throw new InvalidOperationException(
                "Another search has written to this journal, and may have given out the same ids. "
                    + "Start the search again from the journal."
            );
        }
        Append(rows);
    }

    private void Append(params IEnumerable<string[]> rows)
    {
        lines.Append(JournalFormat.Encode(rows));
        sync?.AfterWrite();
    }
}
