using System.Diagnostics;
using System.Globalization;

[assembly: Parallelizable(ParallelScope.Children)]
// More than the cores of a small machine, since the cluster's tests mostly wait.
[assembly: LevelOfParallelism(4)]
[assembly: FixtureLifeCycle(LifeCycle.InstancePerTestCase)]

namespace MoeaKit.Runner.Tests;

/// <summary>An empty folder in which a test runs the real command.</summary>
internal sealed class Sandbox : IDisposable
{
    /// <summary>The runner's own build. The copy beside the tests lacks its precompiled libraries.</summary>
    private static readonly string Command = Path.Combine(
        Repository.PathOf("src/Runner"),
        Path.GetRelativePath(Repository.PathOf("tests/Runner"), AppContext.BaseDirectory),
        "moeakit.dll"
    );

    private readonly List<Process> started = [];

    public string Root { get; } = Directory.CreateTempSubdirectory("moeakit-test-").FullName;

    public Dictionary<string, string> Environment { get; } = [];

    /// <summary>A program, with its arguments, through which the command is started.</summary>
    public string[] Launcher { get; set; } = [];

    public string PathOf(string name) => Path.Combine(Root, name);

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
    }

    public void CopyFrom(string folder)
    {
        foreach (string path in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
            Write(Path.GetRelativePath(folder, path), File.ReadAllText(path));
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>The cells of a CSV file that has no quotes, the header first.</summary>
    public string[][] Rows(string name) => [.. File.ReadLines(PathOf(name)).Select(line => line.Split(','))];

    /// <summary>The text of every file of one name below a folder, by its path from there.</summary>
    public SortedDictionary<string, string> Files(string folder, string name) =>
        new(
            Directory
                .EnumerateFiles(PathOf(folder), name, SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetRelativePath(PathOf(folder), path), File.ReadAllText),
            StringComparer.Ordinal
        );

    /// <summary>Starts the command. It is ended, if need be, with the sandbox.</summary>
    public Process Start(params string[] arguments)
    {
        string[] line = [.. Launcher, "dotnet", Command, .. arguments];
        var start = new ProcessStartInfo(line[0], line[1..])
        {
            WorkingDirectory = Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // Most of these commands end before optimising their code would pay. The value is in hexadecimal.
        start.Environment["DOTNET_TC_CallCountingDelayMs"] = "200";
        foreach ((string name, string value) in Environment)
            start.Environment[name] = value;
        started.Add(Process.Start(start));
        return started[^1];
    }

    public Outcome Run(params string[] arguments) => Pipe("", arguments);

    public Outcome Pipe(string input, params string[] arguments) => Finish(Start(arguments), input);

    public static Outcome Finish(Process process, string input = "")
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(6)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The command did not end.");
        }
        return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    public static void Signal(Process process, string signal)
    {
        if (OperatingSystem.IsWindows())
            Assert.Ignore("Signals need a Unix system.");
        using Process kill = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -{signal} {process.Id}")]);
        kill.WaitForExit();
    }

    public static void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
            if (clock.Elapsed.TotalMinutes > 3)
                Assert.Fail("What the test waited for never happened.");
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public void Dispose()
    {
        foreach (Process process in started)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }
        Directory.Delete(Root, recursive: true);
    }
}

internal sealed record Outcome(int Status, string Out, string Error)
{
    public double[] Numbers =>
        [.. Out.Split((char[])null, StringSplitOptions.RemoveEmptyEntries).Select(Sandbox.Number)];

    public Outcome Succeeded()
    {
        Assert.That(Status, Is.Zero, Error);
        return this;
    }

    /// <summary>Bad input: status 2, nothing printed, and a message with these parts and no stack trace.</summary>
    public void Refused(params string[] parts)
    {
        Assert.That((Status, Out), Is.EqualTo((2, "")), Error);
        Assert.That(Error, Does.Not.Contain("   at ").And.Not.Contain("Exception"));
        foreach (string part in parts)
            Assert.That(Error, Does.Contain(part));
    }
}
