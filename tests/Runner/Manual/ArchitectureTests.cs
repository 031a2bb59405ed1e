using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

public sealed class ArchitectureTests
{
    private static readonly string Source = Repository.PathOf("src/Runner");

    /// <summary>The rows of the manual's table of folders.</summary>
    private static readonly string[] Layers =
    [
        .. Regex
            .Matches(
                File.ReadAllText(Repository.PathOf("docs/architecture.md")),
                @"^\| `([A-Z]\w+)` \|",
                RegexOptions.Multiline
            )
            .Select(row => row.Groups[1].Value),
    ];

    [Test]
    public void The_manual_lists_every_folder_of_the_runner() =>
        Assert.That(
            Directory.GetDirectories(Source).Select(Path.GetFileName).Except(["bin", "obj"]),
            Is.EquivalentTo(Layers)
        );

    [TestCaseSource(nameof(Layers))]
    public void A_folder_uses_only_those_listed_before_it(string layer)
    {
        string[] allowed = Layers[..(Array.IndexOf(Layers, layer) + 1)];
        foreach (string file in Directory.GetFiles(Path.Combine(Source, layer), "*.cs", SearchOption.AllDirectories))
        {
            IEnumerable<string> named = Regex
                .Matches(File.ReadAllText(file), @"MoeaKit\.Runner\.(\w+)")
                .Select(match => match.Groups[1].Value);
            Assert.That(named.Except(allowed), Is.Empty, file);
        }
    }
}
