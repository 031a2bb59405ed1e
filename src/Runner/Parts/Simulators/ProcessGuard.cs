using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// A small Unix shell that waits on a pipe from this process. The pipe closes however this process ends, and the shell
/// then kills the process groups that it was told of last. Without an <see cref="OwnSession"/> there are no such
/// groups, and it reaches only the first process of each. One guard serves all the processes of a problem, since
/// starting it costs more than many a solver does.
/// </summary>
internal sealed class ProcessGuard : IDisposable
{
    private const string Shell = "/bin/sh";

    private const string Script = """
        trap '' INT TERM HUP QUIT
        ids=
        while read -r line; do ids=$line; done
        for id in $ids; do kill -s KILL -- "-$id" || kill -s KILL "$id"; done
        """;

    private readonly Lock gate = new();
    private readonly HashSet<long> watched = [];
    private Process? shell;

    /// <summary>Starts a process, and watches it until it is released.</summary>
    /// <exception cref="Win32Exception">It cannot be started.</exception>
    public Process Start(IEnumerable<string> words, string folder)
    {
        lock (gate)
        {
            if (shell is null && !OperatingSystem.IsWindows() && File.Exists(Shell))
                shell = OwnSession.Start([Shell, "-c", Script, "moeakit-guard"], "/");
            Process process = OwnSession.Start(words, folder);
            watched.Add(process.Id);
            TellShell();
            return process;
        }
    }

    /// <summary>Forgets a process that has been killed, whose id may soon be another's.</summary>
    public void Release(Process process)
    {
        lock (gate)
        {
            watched.Remove(process.Id);
            TellShell();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (shell is null)
                return;
            Pipes.Close(shell.StandardInput.BaseStream);
            shell.WaitForExit();
            shell.StandardOutput.Dispose();
            shell.StandardError.Dispose();
            shell.Dispose();
            shell = null;
        }
    }

    private void TellShell()
    {
        if (shell is null)
            return;
        string line = string.Join(' ', watched.Select(Numbers.Format)) + "\n";
        Pipes.Send(shell.StandardInput.BaseStream, Encoding.ASCII.GetBytes(line));
    }
}
