using System.Diagnostics;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>Python libraries as peer programs. Each runs in the first of some interpreters that has it.</summary>
internal sealed class PythonPeers(IReadOnlyList<FileInfo> interpreters, string scratch)
{
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "Contenders", "python_peer.py");

    /// <summary>The library or, with a note, null where no interpreter has it.</summary>
    public PeerProgram? Find(string name)
    {
        string module = name.ToLowerInvariant();
        FileInfo? python = interpreters.FirstOrDefault(file => CanImport(file, module));
        if (python is not null)
            return new(name, python.FullName, scratch) { FirstArguments = [Script, module], StartUp = 2000 };

        Console.Error.WriteLine($"note: {name} is skipped. Give a Python that has it with --python.");
        return null;
    }

    /// <summary>A whole run on ZDT1: its processor time and its front.</summary>
    public static (double Milliseconds, PointSet Front) Run(PeerProgram peer, string algorithm, int budget, int seed)
    {
        var ended = Call(peer.Executable, [.. peer.FirstArguments, "run", algorithm, $"{budget}", $"{seed}"]);
        if (!ended.HasSucceeded)
            throw new BenchmarkException($"{peer.Name}'s {algorithm} failed. {ended.Report}");
        return (peer.Reported(ended.Report, "ms"), PointSet.From(Front.Parse(ended.Output), objectives: 2));
    }

    private static bool CanImport(FileInfo python, string module) =>
        Call(python.FullName, "-c", $"import {module}").HasSucceeded;

    private static (bool HasSucceeded, string Output, string Report) Call(string python, params string[] arguments)
    {
        ProcessStartInfo start = new(python, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment[PeerProgram.RepeatVariable] = "1000";
        using Process process = Process.Start(start)!;
        Task<string> report = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode == 0, output, report.Result);
    }
}
