using System.Text.Json;

namespace MoeaKit.Indicators.Tests.Oracles;

/// <summary>An awkward set whose answers were computed in big integers, outside this library.</summary>
public sealed record KnownCase(
    string Name,
    double[][] Points,
    double[] Reference,
    double Hypervolume,
    double[] Contributions
)
{
    public static IReadOnlyList<KnownCase> All { get; } =
        JsonSerializer.Deserialize<KnownCase[]>(
            File.ReadAllText(Repository.PathOf("tests/Indicators/Oracles/hypervolume-cases.json")),
            JsonSerializerOptions.Web
        );

    public override string ToString() => Name;
}
