using System.Reflection;
using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>Builds the benchmarks by name, through their one constructor, as the runner does.</summary>
internal static class Benchmarks
{
    public static readonly string[] Zdt = ["zdt1", "zdt2", "zdt3", "zdt4", "zdt6"];
    public static readonly string[] Dtlz = ["dtlz1", "dtlz2", "dtlz3", "dtlz4", "dtlz5", "dtlz6", "dtlz7"];
    public static readonly string[] ZdtAndDtlz = [.. Zdt, .. Dtlz];
    public static readonly string[] Wfg = [.. Enumerable.Range(1, 9).Select(i => $"wfg{i}")];
    public static readonly string[] Uf = [.. Enumerable.Range(1, 10).Select(i => $"uf{i}")];
    public static readonly string[] DtlzVariants =
    [
        "inverted-dtlz1",
        "convex-dtlz2",
        "c1-dtlz1",
        "c2-dtlz2",
        "c3-dtlz4",
    ];
    public static readonly string[] WithData =
    [
        .. ZdtAndDtlz,
        .. Wfg,
        "c1-dtlz1",
        "c2-dtlz2",
        "c3-dtlz4",
        "bnh",
        "osy",
        "tnk",
        "kursawe",
        "car-side",
        "welded-beam",
    ];
    public static readonly string[] All =
    [
        .. WithData,
        .. Uf,
        "zdt5",
        "inverted-dtlz1",
        "convex-dtlz2",
        "knapsack",
        "tsp",
    ];

    public static ConstructorInfo ConstructorOf(string name) =>
        typeof(Zdt1)
            .Assembly.GetType(
                $"MoeaKit.Problems.{name.Replace("-", "", StringComparison.Ordinal)}",
                throwOnError: true,
                ignoreCase: true
            )
            .GetConstructors()
            .Single();

    public static Problem Create(string name, int? objectives = null, int? variables = null) =>
        With(name, new() { ["objectives"] = objectives, ["variables"] = variables });

    public static Problem With(string name, Dictionary<string, int?> settings)
    {
        ConstructorInfo constructor = ConstructorOf(name);
        object[] arguments =
        [
            .. constructor.GetParameters().Select(p => settings.GetValueOrDefault(p.Name) ?? p.DefaultValue),
        ];
        return (Problem)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    public static Solution At(this Problem problem, double[] design) => new Candidate(problem, 1, design).Evaluate();

    public static double[] ObjectivesAt(this Problem problem, double[] design) => [.. problem.At(design).Objectives];
}
