using System.Diagnostics;

namespace MoeaKit.Runner.Tests;

/// <summary>Follows the processes whose ids a simulator has written to a file, one a line.</summary>
internal static class Processes
{
    /// <summary>
    /// Python that starts a grandchild which would sleep for minutes, and notes both ids in the file "ids".
    /// </summary>
    public const string WithGrandchild = """
        import os, subprocess, sys, time
        helper = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(200)"])
        with open("ids", "a") as ids: ids.write(f"{os.getpid()}\n{helper.pid}\n")

        """;

    /// <summary>The whole lines of a file that others may be writing.</summary>
    public static string[] Lines(Sandbox sandbox, string name)
    {
        if (!File.Exists(sandbox.PathOf(name)))
            return [];
        using var reader = new StreamReader(
            File.Open(sandbox.PathOf(name), FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
        );
        return reader.ReadToEnd().Split('\n')[..^1];
    }

    public static void AllEnd(Sandbox sandbox) =>
        Sandbox.WaitUntil(() => !Lines(sandbox, "ids").Any(id => IsAlive((int)Sandbox.Number(id))));

    private static bool IsAlive(int id)
    {
        try
        {
            // In a container nothing may collect dead orphans.
            if (OperatingSystem.IsLinux())
                return !File.ReadAllText(FormattableString.Invariant($"/proc/{id}/stat"))
                    .Contains(") Z ", StringComparison.Ordinal);
            using var process = Process.GetProcessById(id);
            return !process.HasExited;
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            return false;
        }
    }
}
