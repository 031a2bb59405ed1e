using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class PluginTests : IDisposable
{
    private const string Line =
        """Problem([Variable.Real("x", 0, 1)], [Objective.Minimize("a"), Objective.Minimize("b")])""";
    private const string Evaluate =
        "public override void Evaluate(System.ReadOnlySpan<double> x, System.Span<double> f, System.Span<double> c)";

    private const string Everything = $$"""
        #:package MoeaKit.Core
        using MoeaKit.Core;
        using MoeaKit.Indicators;
        throw new Exception("The statements ran.");

        class Slope([Setting("How steep.", Min = 0)] double steepness = 1) : {{Line}}
        {
            [Setting("How high.")] public double Lift { get; init; }
            [Setting("No limit.")] public double Cap { get; init; } = double.PositiveInfinity;
            {{Evaluate}} { Console.WriteLine("chatter"); f[0] = x[0]; f[1] = Lift - steepness * MathNet.Numerics.Trig.Sin(x[0]); }
        }
        class Fixed : Algorithm
        {
            [Setting("The only design.")] public double At { get; init; }
            protected override Search CreateSearch(SearchContext context) => new Repeat(context, At);
            class Repeat(SearchContext context, double at) : Search(context)
            {
                protected override IReadOnlyList<double[]> Sample() => [[at]];
                protected override IReadOnlyList<double[]> Breed() => [[at]];
                protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) => offspring;
            }
        }
        class Size : Indicator
        {
            public override bool HigherIsBetter => true;
            public override Score Measure(PointSet front, IndicatorContext context, CancellationToken token) => Score.Of(front.Count);
        }
        class Broken : Size
        {
            public override Score Measure(PointSet front, IndicatorContext context, CancellationToken token) => throw new IOException("no table");
        }
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void One_file_gives_a_problem_an_algorithm_and_indicators()
    {
        box.Write("study/Own.cs", Everything);
        box.Write(
            "study/own.yaml",
            """
            evaluations: 1
            algorithms: {source: Own.cs, at: 0.5}
            problems: {source: Own.cs, steepness: 2, lift: 3}
            indicators: [{name: size, source: Own.cs}, {source: Own.cs, class: Broken}]
            """
        );
        Outcome outcome = box.Run("run", "study/own.yaml").Succeeded();
        Assert.That(
            box.Rows("results/own/runs/slope/fixed/1/front.csv")[1].Select(Sandbox.Number),
            Is.EqualTo(new[] { 0.5, 3 - 2 * Math.Sin(0.5), 0.5 })
        );
        Assert.That(
            box.Rows("results/own/runs.csv").Select(row => row[^2..]),
            Is.EqualTo(
                (string[][])
                    [
                        ["size", "broken"],
                        ["1", ""],
                    ]
            )
        );
        Assert.That(outcome.Out, Does.Contain("IOException at Own.cs:30: no table").And.Not.Contain("chatter"));
        Assert.That(outcome.Error, Does.Contain("chatter"));
    }

    [Test]
    public void A_sources_contents_count_as_settings_but_not_its_line_ends()
    {
        string[] Identities(string code)
        {
            box.Write("Own.cs", code);
            ProblemEntry entry = Read("{source: Own.cs}", "{source: Own.cs}");
            return [entry.Identity.ToJsonString(), entry.Algorithms[0].Configured.Identity().ToJsonString()];
        }
        string[] first = Identities(Everything.ReplaceLineEndings("\n"));
        Assert.That(Identities("\uFEFF" + Everything.ReplaceLineEndings("\r\n")), Is.EqualTo(first));
        Assert.That(Identities(Everything + "\n// changed").Intersect(first), Is.Empty);
    }

    [Test]
    public void A_change_to_one_Windows_1252_letter_of_a_source_counts()
    {
        string Identity(char letter)
        {
            File.WriteAllText(box.PathOf("Own.cs"), $"{Everything}\n// {letter}\n", System.Text.Encoding.Latin1);
            return Read("{source: Own.cs}").Identity.ToJsonString();
        }
        Assert.That(Identity('é'), Is.Not.EqualTo(Identity('ü')));
    }

    [TestCase("class A() : LINE {\n EVALUATE => f[0] = y; }", "", "Own.cs:3: error CS0103")]
    [TestCase("class A : Solver { }", "", "build a project")]
    [TestCase("class A { }", "", "holds no problem")]
    [TestCase("file class A() : LINE { EVALUATE { } }", "", "not 'abstract' or 'file'")]
    [TestCase(
        "partial class A { [System.Text.RegularExpressions.GeneratedRegex(\"a\")] private "
            + "static partial System.Text.RegularExpressions.Regex R(); }",
        "",
        "Source generators"
    )]
    [TestCase("partial class A : System.Text.Json.Serialization.JsonSerializerContext { }", "", "Source generators")]
    [TestCase(
        "class A() : LINE { EVALUATE { } } class B : A { }",
        "",
        "several problems: A, B. Choose one, as in 'class: A'"
    )]
    [TestCase("class Beam() : LINE { EVALUATE { } }", "class: Baem", "Did you mean 'Beam'?")]
    [TestCase(
        "class A(int n) : LINE { EVALUATE { } }",
        "",
        "needs a public constructor whose parameters all have defaults"
    )]
    [TestCase(
        "class A : Problem {\n public A() : base([], Goals()) { }\n"
            + " static Objective[] Goals() => throw new IOException(\"no mesh\"); EVALUATE { } }",
        "",
        "IOException at Own.cs:4: no mesh"
    )]
    [TestCase(
        "class A() : LINE { string s = File.ReadAllText(\"absent\"); [Setting(\"\")] public int N { get; "
            + "init; } EVALUATE { } }",
        "",
        "FileNotFoundException at Own.cs:2"
    )]
    [TestCase("class A([Setting(\"\", Min = 1)] int n = 1) : LINE { EVALUATE { } }", "n: 0", "'n' is 0, but must be")]
    [TestCase("class A([Setting(\"\")] int runs = 1) : LINE { EVALUATE { } }", "", "has a setting 'runs'")]
    public void A_fault_in_a_source_is_refused_with_its_place(string code, string keys, string expected)
    {
        box.Write(
            "Own.cs",
            "using MoeaKit.Core;\n"
                + code.Replace("LINE", Line, StringComparison.Ordinal)
                    .Replace("EVALUATE", Evaluate, StringComparison.Ordinal)
        );
        Assert.That(
            () => Read($"{{source: Own.cs, {keys}}}"),
            Throws.TypeOf<InputException>().With.Message.Contains(expected)
        );
    }

    [Test]
    public void A_source_compiles_as_in_a_release_build_of_a_project()
    {
        box.Write(
            "Own.cs",
            $$"""
            #!/usr/bin/env dotnet
            #:property Nullable=enable
            using MoeaKit.Core;
            #if NET && NET10_0 && NET8_0_OR_GREATER && NETCOREAPP3_1_OR_GREATER && RELEASE && TRACE && !DEBUG && !NET11_0_OR_GREATER
            static class Outer
            {
                extension(double x) { double Twice => 2 * x; }
                public class Inner() : {{Line}} { {{Evaluate}} { dynamic? y = x[0].Twice; f[0] = y; } }
                public class Other : Inner;
            }
            #endif
            """
        );
        double[] objectives = new double[2];
        Read("{source: Own.cs, class: Outer.Inner}").Problem.Evaluate([0.25], objectives, []);
        Assert.That(objectives[0], Is.EqualTo(0.5));
    }

    [Test]
    public void A_self_contained_library_uses_the_runners_framework()
    {
        // MoeaKit's own members have types from this assembly, which a second copy of it would not match.
        string immutable = typeof(System.Collections.Immutable.ImmutableArray).Assembly.Location;
        Build(
            "Model",
            $"using MoeaKit.Core; class A() : {Line} {{ {Evaluate} => f[0] = Objectives.Length; }}",
            immutable
        );
        File.Copy(immutable, box.PathOf("bin/" + Path.GetFileName(immutable)));
        double[] objectives = new double[2];
        Read("{source: bin/Model.dll}").Problem.Evaluate([0], objectives, []);
        Assert.That(objectives[0], Is.EqualTo(2));
    }

    [TestCase("source: Absent.cs", "there is no file")]
    [TestCase("source: model.py", "use 'command'")]
    [TestCase("source: Text.dll", "not a .NET assembly")]
    [TestCase("source: Own.cs, command: [python3]", "Keep one of the two")]
    [TestCase("name: beam", "needs a 'source' or a 'command'")]
    [TestCase("name: zdt1, class: A", "there is none")]
    public void A_source_that_cannot_be_one_is_refused(string keys, string expected)
    {
        box.Write("Text.dll", "text");
        Assert.That(() => Read($"{{{keys}}}"), Throws.TypeOf<InputException>().With.Message.Contains(expected));
    }

    [Test, Platform("Linux")]
    public void A_library_brings_its_managed_and_native_dependencies_and_shares_MoeaKits([Values] bool listed)
    {
        string helper = Build(
            "Helper",
            """
            public static class Helper
            {
                [System.Runtime.InteropServices.DllImport("solver")] public static extern int SystemNative_GetPid();
            }
            """
        );
        Build(
            "Model",
            $"using MoeaKit.Core; class A() : {Line} {{ {Evaluate} => f[0] = Helper.SystemNative_GetPid(); }}",
            helper
        );
        File.Copy(typeof(Problem).Assembly.Location, box.PathOf("bin/MoeaKit.Core.dll"));
        string native = listed ? "runtimes/linux/native/libsolver.so" : "libsolver.so";
        Directory.CreateDirectory(Path.GetDirectoryName(box.PathOf("bin/" + native)));
        File.Copy(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "libSystem.Native.so"),
            box.PathOf("bin/" + native)
        );
        if (listed)
        {
            box.Write(
                "bin/Model.deps.json",
                $$"""
                { "runtimeTarget": { "name": "net" },
                  "targets": { "net": { "Solver/1.0.0": { "runtimeTargets": { "{{native}}": { "rid": "linux", "assetType": "native" } } } } },
                  "libraries": { "Solver/1.0.0": { "type": "package", "sha512": "" } } }
                """
            );
        }

        ProblemEntry entry = Read("{source: bin/Model.dll}");
        double[] objectives = new double[2];
        entry.Problem.Evaluate([0], objectives, []);
        Assert.That(objectives[0], Is.EqualTo(Environment.ProcessId));
        Assert.That(
            string.Join(' ', entry.Identity["files"].AsObject().Select(file => file.Key)),
            Is.EqualTo("bin/Model.dll bin/Helper.dll")
        );
    }

    private ProblemEntry Read(string problem, string algorithm = "nsga2") =>
        ExperimentReader
            .Read(
                YamlReader.Read("study.yaml", $"algorithms: {algorithm}\nproblems: {problem}"),
                box.PathOf("study.yaml"),
                Catalog.BuiltIn()
            )
            .Problems[0];

    private string Build(string name, string code, params string[] libraries)
    {
        string framework = RuntimeEnvironment.GetRuntimeDirectory();
        string path = box.PathOf($"bin/{name}.dll");
        string[] references =
        [
            typeof(object).Assembly.Location,
            Path.Combine(framework, "System.Runtime.dll"),
            typeof(Problem).Assembly.Location,
            .. libraries,
        ];
        Directory.CreateDirectory(box.PathOf("bin"));
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(code)],
            references.Select(file => MetadataReference.CreateFromFile(file)),
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        Assert.That(compilation.Emit(path).Diagnostics, Is.Empty);
        return path;
    }
}
