using System.Diagnostics;
using Serilog;

namespace MoeaKit.Runner.Parts;

/// <summary>One running copy of a user's program. One thread at a time talks to it.</summary>
internal sealed class Simulator : IDisposable
{
    public const int MaxReplyBytes = 1 << 20;

    private const int SmallestPipe = 4096;
    private const int MaxErrorLineBytes = 8192;
    private const int MaxLinesAhead = 4;
    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(1);

    private readonly ProcessFamily family;
    private readonly Stream input;
    private readonly Thread errorListener;
    private readonly Queue<OutputLine> lines = [];
    private volatile string errorTail = "";
    private bool isOutputOver;

    public Simulator(SimulatorCommand command, ProcessGuard guard, ILogger log)
    {
        family = new ProcessFamily(command, guard);
        Process process = family.Head;
        // What a crashed program leaves running would hold its pipes open, and hide the crash.
        process.Exited += (_, _) => Task.Run(family.Kill);
        process.EnableRaisingEvents = true;
        int id = process.Id;
        input = process.StandardInput.BaseStream;
        Pipes.Listen(process.StandardOutput.BaseStream, MaxReplyBytes, Enqueue, EndOutput);
        errorListener = Pipes.Listen(process.StandardError.BaseStream, MaxErrorLineBytes, line =>
        {
            log.Information("{Problem:l} [{Process}]: {Line:l}", command.Name, id, line.Text);
            errorTail = OutputTail.Of($"{errorTail}\n{line.Text}");
            return true;
        });
    }

    /// <summary>Whether it has given a good reply.</summary>
    public bool HasAnswered { get; set; }

    /// <summary>Whether no line is waiting and none will come.</summary>
    public bool IsOver
    {
        get
        {
            lock (lines)
                return isOutputOver && lines.Count == 0;
        }
    }

    public void Send(byte[] request)
    {
        if (HasAnswered)
            errorTail = "";
        // A long request blocks until the program reads it, and that wait must count towards the timeout.
        if (request.Length <= SmallestPipe)
            Pipes.Send(input, request);
        else
            Task.Factory.StartNew(() => Pipes.Send(input, request), TaskCreationOptions.LongRunning);
    }

    /// <summary>
    /// The next line of its standard output, or null if there is none within the time or it <see cref="IsOver"/>.
    /// </summary>
    public OutputLine? Receive(TimeSpan within)
    {
        lock (lines)
        {
            if (lines.Count == 0 && !isOutputOver && within > TimeSpan.Zero)
                Monitor.Wait(lines, within);
            if (lines.Count == MaxLinesAhead)
                Monitor.PulseAll(lines);
            return lines.TryDequeue(out OutputLine? line) ? line : null;
        }
    }

    /// <summary>Asks an idle program to end.</summary>
    public void CloseInput() => Pipes.Close(input);

    /// <summary>Its exit status, if it ends within the time.</summary>
    public int? WaitForExit(TimeSpan within) => family.Head.WaitForExit(within) ? family.Head.ExitCode : null;

    /// <summary>Kills it, and gives the end of what it wrote to standard error during its last evaluation.</summary>
    public string KillAndReadErrors()
    {
        Kill();
        errorListener.Join(LastWords);
        return errorTail.Trim();
    }

    /// <summary>May be called from any thread.</summary>
    public void Kill()
    {
        family.Kill();
        EndOutput();
    }

    public void Dispose()
    {
        KillAndReadErrors();
        CloseInput();
        family.Dispose();
    }

    private bool Enqueue(OutputLine line)
    {
        lock (lines)
        {
            while (lines.Count == MaxLinesAhead && !isOutputOver)
                Monitor.Wait(lines);
            if (isOutputOver)
                return false;
            lines.Enqueue(line);
            Monitor.PulseAll(lines);
            return true;
        }
    }

    private void EndOutput()
    {
        lock (lines)
        {
            isOutputOver = true;
            Monitor.PulseAll(lines);
        }
    }
}
