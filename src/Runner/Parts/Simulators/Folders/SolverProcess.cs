using System.Diagnostics;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Runs a program once, in its folder, with no input and with what it prints saved there.</summary>
internal static class SolverProcess
{
    public const string OutputName = "standard-output.txt";
    public const string ErrorName = "standard-error.txt";

    /// <summary>Returns when it has ended well, and all that it started has been killed.</summary>
    /// <exception cref="EvaluationException">It could not be started, timed out or ended badly.</exception>
    /// <exception cref="IOException">What it printed could not be saved.</exception>
    public static void Run(SimulatorCommand command, ProcessGuard guard, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var output = new SavedOutput(Path.Combine(command.Folder, OutputName));
        using var errors = new SavedOutput(Path.Combine(command.Folder, ErrorName));
        using var family = new ProcessFamily(command, guard);
        Process process = family.Head;
        Pipes.Close(process.StandardInput.BaseStream);
        output.Follow(process.StandardOutput.BaseStream);
        errors.Follow(process.StandardError.BaseStream);

        int? status;
        using (cancellation.Register(family.Kill))
            status = WaitForExit(process, command.Timeout);
        family.Kill();
        output.Finish();
        errors.Finish();
        if (status == 0)
            return;

        ProcessFamily.ThrowIfInterrupted(status, cancellation);
        throw new EvaluationException(
            status is null
                ? Invariant($"The program did not end within the 'timeout' of {command.Timeout} s.")
                : Invariant($"The program ended with status {status}.")
        );
    }

    /// <summary>
    /// The end of its standard error or, as many solvers report faults there, of its standard output.
    /// </summary>
    public static string LastWordsIn(string folder)
    {
        if (OutputTail.OfFile(Path.Combine(folder, ErrorName)) is { Length: > 0 } errors)
            return $" Its standard error ends:\n{errors}";
        string output = OutputTail.OfFile(Path.Combine(folder, OutputName));
        return output.Length > 0 ? $" Its standard output ends:\n{output}" : "";
    }

    private static int? WaitForExit(Process process, double? seconds)
    {
        // One wait can last no longer than 24 days.
        const double LongestWait = 86_400;
        for (double left = seconds ?? double.PositiveInfinity; left > 0; left -= LongestWait)
        {
            if (process.WaitForExit(TimeSpan.FromSeconds(Math.Min(left, LongestWait))))
                return process.ExitCode;
        }
        return null;
    }

    /// <summary>Copies a pipe to a file, on a thread of its own.</summary>
    private sealed class SavedOutput(string path) : IDisposable
    {
        private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

        private readonly ResultStream file = new(path, FileMode.Create);
        private Task copying = Task.CompletedTask;
        private volatile bool isWaitingForPipe;

        public void Follow(Stream pipe) =>
            copying = Task.Factory.StartNew(() => Copy(pipe), TaskCreationOptions.LongRunning);

        /// <summary>
        /// Waits for the rest, but not for a daemon that has left the process group and holds the pipe open.
        /// </summary>
        public void Finish()
        {
            while (Task.WaitAny([copying], Grace) < 0)
            {
                if (isWaitingForPipe)
                    return;
            }
            copying.GetAwaiter().GetResult();
        }

        public void Dispose() => file.Dispose();

        private void Copy(Stream pipe)
        {
            using (pipe)
            {
                byte[] chunk = new byte[1 << 14];
                while (true)
                {
                    isWaitingForPipe = true;
                    int count = pipe.Read(chunk);
                    isWaitingForPipe = false;
                    if (count == 0)
                        return;
                    file.Write(chunk, 0, count);
                }
            }
        }
    }
}
