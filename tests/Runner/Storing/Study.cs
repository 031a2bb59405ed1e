using System.Diagnostics;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

/// <summary>
/// An experiment on a user's model, which is compiled once for all the tests and counts its own evaluations.
/// </summary>
internal sealed class Study : IDisposable
{
    private const string Code = """
        using MoeaKit.Core;
        class Beam([Setting("")] double limit = 250, [Setting("")] double breaksAbove = 99, [Setting("")] bool discrete = false) : Problem(
            [discrete ? Variable.Integer("width", 10, 11) : Variable.Real("width", 10, 50), Variable.Integer("ribs", 1, 8), Variable.Choice("metal", "steel", "aluminium")],
            [Objective.Minimize("mass"), Objective.Maximize("stiffness")], [Constraint.AtMost("stress", limit)])
        {
            readonly int slowAfter = int.Parse(Environment.GetEnvironmentVariable("SLOW_AFTER") ?? "1000000");
            int calls;
            public override void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> c)
            {
                Console.Write('~');
                if (Interlocked.Increment(ref calls) > slowAfter) Thread.Sleep(100);
                if (x[0] > breaksAbove) throw new InvalidOperationException("too wide");
                (f[0], f[1], c[0]) = (x[0] * x[1] * (3 - x[2]), Math.Sqrt(x[0]) * (x[1] + 2 - x[2]), 600 / x[1]);
            }
        }
        """;

    private static readonly Lazy<byte[]> Model = new(() =>
    {
        using var box = new Sandbox();
        box.Write("Beam.cs", Code);
        return SourceCompiler.Compile(SourceFile.Read(box.PathOf("Beam.cs")));
    });

    public Study() => File.WriteAllBytes(Box.PathOf("Beam.dll"), Model.Value);

    public Sandbox Box { get; } = new();

    public static string RunFile(string name, string folder = "results/study") => $"{folder}/runs/beam/nsga2/1/{name}";

    public static int CallsIn(Outcome outcome) => outcome.Error.Count(character => character == '~');

    public Study With(int evaluations = 300, string keys = "", string algorithm = "nsga2")
    {
        Box.Write(
            "study.yaml",
            FormattableString.Invariant($"evaluations: {evaluations}\npopulation: 20\nalgorithms: {algorithm}\n")
                + FormattableString.Invariant($"problems: {{source: Beam.dll, {keys}}}")
        );
        return this;
    }

    public Outcome Run(params string[] flags) => Box.Run(["run", "study.yaml", .. flags]);

    /// <summary>Sends a signal in the middle of the run's third step.</summary>
    public Outcome Interrupt(string signal, string folder = "results/study")
    {
        Box.Environment["SLOW_AFTER"] = "45";
        Process process = Box.Start("run", "study.yaml", "--jobs", "2");
        Box.Environment.Remove("SLOW_AFTER");
        Sandbox.WaitUntil(() =>
        {
            Thread.Sleep(20);
            return process.HasExited || Journalled(folder) >= 45;
        });
        Sandbox.Signal(process, signal);
        return Sandbox.Finish(process);
    }

    /// <summary>The whole lines of the journal, after its header.</summary>
    public int Journalled(string folder = "results/study")
    {
        string path = Box.PathOf(RunFile("evaluations.csv", folder));
        if (!File.Exists(path))
            return 0;
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd().Count(character => character == '\n') - 1;
    }

    /// <summary>Changes the model's file and not its answers.</summary>
    public void Mend() => File.AppendAllText(Box.PathOf("Beam.dll"), " ");

    /// <summary>The run's front, its history and the combined front.</summary>
    public string[] Findings(string folder = "results/study") =>
        [
            Box.Read(RunFile("front.csv", folder)),
            Box.Read(RunFile("history.csv", folder)),
            Box.Read($"{folder}/fronts/beam.csv"),
        ];

    public void Dispose() => Box.Dispose();
}
