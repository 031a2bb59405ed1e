namespace MoeaKit.Runner.Running;

/// <summary>
/// A large result crosses the network in pieces. Orleans sends a message whole, over the one connection that its probes
/// use too, so a message that took long would time out and have a healthy worker taken for dead.
/// </summary>
internal sealed class ResultPieces
{
    /// <summary>A piece leaves time for a probe on a line of 20 kB/s.</summary>
    private const int PieceLength = 1 << 16;

    private readonly Dictionary<Job, List<string>> received = [];

    /// <summary>The message is JSON in ASCII, so it may be cut anywhere.</summary>
    /// <remarks>The last piece of several is empty, since the jobs do not take turns to send that one.</remarks>
    public static string[] Split(string message)
    {
        if (message.Length <= PieceLength)
            return [message];
        return [.. message.Chunk(PieceLength).Select(piece => new string(piece)), ""];
    }

    /// <summary>Takes any piece but the last. They come in order, and one may come again.</summary>
    public void Add(Job job, int index, string piece)
    {
        lock (received)
        {
            if (index == 0)
                received[job] = [];
            if (received.TryGetValue(job, out List<string>? pieces) && pieces.Count == index)
                pieces.Add(piece);
        }
    }

    /// <summary>The whole message, given its last piece. Null if it has been taken already.</summary>
    public string? Complete(Job job, int index, string last)
    {
        lock (received)
        {
            received.Remove(job, out List<string>? pieces);
            if (index == 0)
                return last;
            return pieces?.Count == index ? string.Concat([.. pieces, last]) : null;
        }
    }
}
