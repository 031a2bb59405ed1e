using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Finds the files that a command runs.</summary>
internal static class ProgramFinder
{
    private const string ShellSigns = "\"%&<>^|\r\n";

    private static readonly string[] Pythons = ["python3", "python", "py"];
    private static readonly string[] Interpreters = [.. Pythons, "Rscript", "julia", "node", "ruby", "perl"];
    private static readonly string[] ScriptEndings = [".py", ".r", ".jl", ".js", ".mjs", ".rb", ".pl"];

    public static bool IsPath(string word) => Path.GetFileName(word) != word;

    /// <summary>
    /// A path is taken from the folder, and a bare name from PATH. Any of Python's names finds the others.
    /// </summary>
    public static string Find(string word, string folder, Place place)
    {
        string local = Path.GetFullPath(word, folder);
        if (
            (IsPath(word) ? Runnable(local).FirstOrDefault() : OnPath(NamesFor(word, OperatingSystem.IsWindows()))) is
            { } found
        )
            return found;

        string quoted = InputException.Quote(word);
        if (File.Exists(local))
        {
            throw place.Error(
                IsPath(word)
                    ? $"{quoted} is not executable. "
                        + $"{(OperatingSystem.IsWindows() ? "Put" : "Make it so (chmod +x), or put")} "
                        + $"its interpreter first, like [python3, {word}]."
                    : $"there is no program {quoted} on PATH. "
                        + $"For the file beside the experiment write './{word}', "
                        + $"or put its interpreter first, like [python3, {word}]."
            );
        }
        if (word.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } parts)
            throw place.Error(
                $"there is no program {quoted}. No shell splits a command, so list its words: "
                    + $"[{string.Join(", ", parts)}]."
            );
        throw place.Error(
            IsPath(word)
                ? $"there is no program '{local}'. A path is taken from the experiment's folder."
                : $"there is no program {quoted} on PATH. Install it, or give its path."
        );
    }

    /// <summary>
    /// The names to look for, in order. On Windows a virtual environment has only "python", so "python3" would find
    /// some other installation.
    /// </summary>
    public static string[] NamesFor(string word, bool onWindows) =>
        !Pythons.Contains(word) ? [word] : [onWindows && word == "python3" ? "python" : word, .. Pythons];

    /// <summary>
    /// Windows runs a batch file through cmd.exe, which acts on signs in its arguments that .NET does not escape.
    /// </summary>
    public static void RefuseShellSigns(string program, IEnumerable<string> arguments, Place place)
    {
        if (
            Path.GetExtension(program).ToUpperInvariant() is ".BAT" or ".CMD"
            && arguments.FirstOrDefault(argument => argument.Any(ShellSigns.Contains)) is { } risky
        )
            throw place.Error(
                $"{InputException.Quote(risky)} cannot be given to a batch file, since cmd.exe would act on "
                    + "its signs. Write it inside the batch file, or name the program that it runs."
            );
    }

    /// <summary>
    /// The script that a well-known interpreter is given first, or null. Any other argument may name a file that is
    /// elsewhere, or yet to be made.
    /// </summary>
    public static string? ScriptIn(string[] words) =>
        Interpreters.Contains(Path.GetFileNameWithoutExtension(words[0]), StringComparer.OrdinalIgnoreCase)
        && words.Skip(1).FirstOrDefault(word => word is not ("-u" or "-S" or "-B" or "-O")) is [not '-', ..] first
        && ScriptEndings.Contains(Path.GetExtension(first), StringComparer.OrdinalIgnoreCase)
            ? first
            : null;

    /// <summary>The first of the names that is installed, or null.</summary>
    public static string? OnPath(params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
            Path.PathSeparator,
            StringSplitOptions.RemoveEmptyEntries
        );
        // Windows has empty stand-ins for Python that only open its store, so they come last.
        return names
            .SelectMany(name =>
                folders.SelectMany(folder => Runnable(Path.GetFullPath(Path.Combine(folder.Trim('"'), name))))
            )
            .OrderBy(path => OperatingSystem.IsWindows() && new FileInfo(path).Length == 0)
            .FirstOrDefault();
    }

    private static IEnumerable<string> Runnable(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            string[] endings = [".exe", ".com", ".cmd", ".bat"];
            return endings
                .Select(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase) ? path : path + ending)
                .Where(File.Exists);
        }
        const UnixFileMode Executable =
            UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        bool exists =
            File.Exists(path) && File.ResolveLinkTarget(path, returnFinalTarget: true) is null or { Exists: true };
        return exists && (File.GetUnixFileMode(path) & Executable) != 0 ? [path] : [];
    }
}
