using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json;

namespace MoeaKit.Runner.Tests;

/// <summary>
/// Packs the source once, and uses the packages from a folder outside the checkout, as a stranger would.
/// </summary>
[FixtureLifeCycle(LifeCycle.SingleInstance)]
public sealed class PackageTests : IDisposable
{
    private static readonly string[] Libraries =
    [
        "MoeaKit.Indicators",
        "MoeaKit.Core",
        "MoeaKit.Algorithms",
        "MoeaKit.Problems",
    ];

    private readonly Sandbox box = new();

    private string Feed => box.PathOf("feed");

    [OneTimeSetUp]
    public void Pack()
    {
        // A filter of the solution, so that the tests and samples are not built again.
        string[] projects =
        [
            .. Directory
                .GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Repository.Root, path)),
        ];
        box.Write(
            "source.slnf",
            JsonSerializer.Serialize(new { solution = new { path = Repository.PathOf("MoeaKit.sln"), projects } })
        );
        Dotnet(
            "pack",
            "source.slnf",
            $"-p:PackageOutputPath={Feed}",
            "--artifacts-path",
            box.PathOf("build"),
            "-p:RunAnalyzers=false"
        );
        Assert.That(Directory.GetFiles(Feed, "*.nupkg"), Has.Length.EqualTo(Libraries.Length + 1));
    }

    public void Dispose() => box.Dispose();

    [TestCaseSource(nameof(Libraries))]
    public void A_library_has_its_docs_symbols_and_a_readme(string library)
    {
        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(Feed, $"{library}.*.nupkg").Single());
        Assert.That(
            package.Entries.Select(entry => entry.FullName),
            Is.SupersetOf(new[] { $"lib/net10.0/{library}.dll", $"lib/net10.0/{library}.xml", "README.md" })
        );
        Assert.That(Directory.GetFiles(Feed, $"{library}.*.snupkg"), Has.Length.EqualTo(1));
    }

    [Test]
    public void The_installed_tool_runs_an_experiment_with_a_problem_in_source()
    {
        Dotnet("tool", "install", "MoeaKit.Runner", "--tool-path", "tool", "--source", Feed);
        box.Write(
            "study.yaml",
            "evaluations: 300\npopulation: 10\nalgorithms: sms-mix\nproblems: {name: line, source: Line.cs}"
        );
        box.Write(
            "Line.cs",
            """
            using MoeaKit.Core;

            public sealed class Line() : Problem([Variable.Integer("n", 1, 3)], [Objective.Minimize("cost"), Objective.Maximize("gain")])
            {
                public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) => (objectives[0], objectives[1]) = (x[0], 10 * x[0]);
            }
            """
        );
        Run(box.PathOf("tool/moeakit"), "run", "study.yaml");
        Assert.That(box.Read("results/study/fronts/line.csv"), Is.EqualTo("cost,gain,n\n1,10,1\n2,20,2\n3,30,3\n"));
        Assert.That(box.PathOf("results/study/report.html"), Does.Exist);
    }

    [Test]
    public void A_program_on_the_indicators_alone_is_trimmed_with_no_warning()
    {
        box.Write(
            "alone/alone.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <PublishTrimmed>true</PublishTrimmed>
                <InvariantGlobalization>true</InvariantGlobalization>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <!-- A cache of its own, since the shared one would keep this build of the package for ever. -->
                <RestorePackagesPath>cache</RestorePackagesPath>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
                <DefaultItemExcludes>cache/**</DefaultItemExcludes>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="MoeaKit.Indicators" Version="VERSION" />
                <TrimmerRootAssembly Include="MoeaKit.Indicators" />
              </ItemGroup>
            </Project>
            """.Replace("VERSION", Storing.Manifest.Version)
        );
        box.Write(
            "alone/Program.cs",
            """
            using MoeaKit.Indicators;

            System.Console.Write(Hypervolume.Of(PointSet.From([[1, 2, 1, 1], [2, 1, 1, 1]]), [3, 3, 3, 3]));
            """
        );
        Assert.That(Dotnet("publish", "alone", "--output", "published"), Does.Not.Contain("warning"));
        Assert.That(Run(box.PathOf("published/alone")), Is.EqualTo("12"));
        Assert.That(
            Directory.GetDirectories(box.PathOf("alone/cache")).Select(Path.GetFileName),
            Has.Member("moeakit.indicators").And.No.Member("mathnet.numerics")
        );
    }

    private string Dotnet(params string[] arguments) => Run("dotnet", arguments);

    private string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = box.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // The test host's own build settings must not reach these builds, and no build node may stay running after
        // them.
        foreach (
            string name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
            start.Environment.Remove(name);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using Process process = Process.Start(start);
        Outcome outcome = Sandbox.Finish(process);
        Assert.That(outcome.Status, Is.Zero, outcome.Out + outcome.Error);
        return outcome.Out;
    }
}
