using System.Text;
using Spectre.Console;

namespace MoeaKit.Runner.Terminals;

/// <summary>The process's two outputs: results on one, and everything said about them on the other.</summary>
internal sealed class Terminal
{
    private IAnsiConsole? errorConsole;
    private TextWriter? screen;

    /// <summary>Buffered: flush it before waiting for anything.</summary>
    public TextWriter Out { get; } = new StreamWriter(Console.OpenStandardOutput(), OutEncoding, 1 << 16);

    /// <summary>Files and pipes get UTF-8. A Windows console shows bytes in its own code page.</summary>
    private static Encoding OutEncoding =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected ? Console.OutputEncoding : new UTF8Encoding(false);

    public static bool IsInteractive =>
        !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>
    /// Standard error, for a live display. Notes go through it from then on, so that they appear above the display.
    /// </summary>
    public IAnsiConsole Live() =>
        errorConsole ??= AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }
        );

    /// <summary>Standard output, for tables. In a file or a pipe they are plain and never wrapped.</summary>
    public IAnsiConsole Tables()
    {
        Out.Flush();
        bool plain = Console.IsOutputRedirected;
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(plain ? Out : screen ?? Console.Out),
                Ansi = plain ? AnsiSupport.No : AnsiSupport.Detect,
                ColorSystem = plain ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        if (plain)
            console.Profile.Width = 1000;
        return console;
    }

    /// <summary>
    /// Sends whatever a user's code prints to standard error, so that standard output holds only results.
    /// </summary>
    public void DivertConsole()
    {
        screen ??= Console.Out;
        Console.SetOut(Console.Error);
    }

    /// <summary>A path that can be pasted into a POSIX shell, or into PowerShell on Windows.</summary>
    public static string Argument(string path)
    {
        if (path[0] == '-')
            path = Path.Combine(".", path);
        if (path.All(c => char.IsLetterOrDigit(c) || c is '.' or '_' or '-' or '/' || c == Path.DirectorySeparatorChar))
            return path;
        return $"'{path.Replace("'", OperatingSystem.IsWindows() ? "''" : @"'\''", StringComparison.Ordinal)}'";
    }

    /// <summary>Writes to standard error.</summary>
    public void Note(string message)
    {
        if (errorConsole is null)
            Console.Error.WriteLine(Printable(message));
        else
            WriteAboveDisplay(Printable(message));
    }

    /// <summary>Replaces the control characters with which a user's text could steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.ReplaceLineEndings("\n").Select(c => char.IsControl(c) && c is not ('\n' or '\t') ? '?' : c)
        );

    private void WriteAboveDisplay(string text) => errorConsole!.Write(new Text(text + "\n"));
}
