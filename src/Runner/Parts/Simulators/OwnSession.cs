using System.ComponentModel;
using System.Diagnostics;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// How a Unix program is started in a session, and so a process group, of its own. Either way it keeps the id that it
/// was started with.
/// </summary>
internal static class OwnSession
{
    private const string PerlScript = """
        while (($_ = shift) ne "--") { my ($name, $value) = split /=/, $_, 2; $ENV{$name} = $value }
        POSIX::setsid(); exec { $ARGV[0] } @ARGV; print STDERR "$ARGV[0]: $!\n"; exit 127
        """;

    /// <summary>The words that go before the program's own. There are none where it cannot be done.</summary>
    public static readonly IReadOnlyList<string> Launcher =
        OperatingSystem.IsWindows() ? []
        : ProgramFinder.OnPath("setsid") is { } setsid ? [setsid]
        : ProgramFinder.OnPath("perl") is { } perl
            ? ByPerl(
                perl,
                Environment
                    .GetEnvironmentVariables()
                    .Keys.Cast<string>()
                    .Select(name => (name, Environment.GetEnvironmentVariable(name)))
            )
        : [];

    // A child holds this process's open files until it has started, and Linux will not run a file that is open to be
    // written. So starts take turns: a script that was just written is then free by the time that its own turn comes.
    private static readonly Lock Turn = new();

    /// <summary>Starts a program with all three streams redirected.</summary>
    /// <exception cref="Win32Exception">It cannot be started.</exception>
    public static Process Start(IEnumerable<string> words, string folder)
    {
        string[] line = [.. Launcher, .. words];
        var start = new ProcessStartInfo(line[0], line[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // The pipes carry UTF-8, which Python would read in the locale's code page: on Windows, never the right one.
        start.Environment.TryAdd("PYTHONIOENCODING", "utf-8");
        // Some programs take their folder from here.
        start.Environment["PWD"] = folder;
        lock (Turn)
            return Process.Start(start)!;
    }

    /// <summary>
    /// macOS has Perl but no <c>setsid</c>. It hides the loader's variables from its own programs, so they are passed
    /// as arguments and set again.
    /// </summary>
    public static string[] ByPerl(string perl, IEnumerable<(string Name, string? Value)> environment) =>
        [
            perl,
            "-MPOSIX ()",
            "-e",
            PerlScript,
            "--",
            .. environment
                .Where(variable =>
                    variable.Name.StartsWith("DYLD_", StringComparison.Ordinal) || variable.Name == "LD_LIBRARY_PATH"
                )
                .Select(variable => $"{variable.Name}={variable.Value}"),
            "--",
        ];
}
