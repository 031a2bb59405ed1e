namespace MoeaKit.Runner.Parts;

/// <summary>The two ends of talking to a process that may end at any moment.</summary>
internal static class Pipes
{
    /// <summary>A broken pipe is no error here: whoever waits for the answer learns how the process ended.</summary>
    public static void Send(Stream input, ReadOnlySpan<byte> bytes)
    {
        try
        {
            input.Write(bytes);
            input.Flush();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException) { }
    }

    /// <summary>
    /// On Windows a process's input is buffered, so closing it tries once more to write what a broken pipe refused.
    /// </summary>
    public static void Close(Stream input)
    {
        try
        {
            input.Dispose();
        }
        catch (IOException) { }
    }

    /// <summary>
    /// Hands over each line on a thread of its own, until the stream ends or <paramref name="take"/> returns false.
    /// </summary>
    public static Thread Listen(Stream output, int lineLimit, Func<OutputLine, bool> take, Action? ended = null)
    {
        var thread = new Thread(() =>
        {
            try
            {
                foreach (OutputLine line in OutputLines.Of(output, lineLimit))
                {
                    if (!take(line))
                        break;
                }
            }
            catch (IOException)
            {
                // A broken pipe is one more way for the stream to end.
            }
            output.Dispose();
            ended?.Invoke();
        })
        {
            IsBackground = true,
            Name = "MoeaKit simulator output",
        };
        thread.Start();
        return thread;
    }
}
