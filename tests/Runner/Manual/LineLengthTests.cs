using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

/// <summary>The formatter does not look at the length of a line.</summary>
public sealed class LineLengthTests
{
    private static readonly int Limit = (int)
        Sandbox.Number(
            Regex
                .Match(File.ReadAllText(Repository.PathOf(".editorconfig")), @"max_line_length = (\d+)")
                .Groups[1]
                .Value
        );

    [Test]
    public void No_line_of_code_is_longer_than_editorconfig_allows(
        [Values("src", "tests", "benchmarks", "samples")] string folder
    )
    {
        string[] files =
        [
            .. Directory
                .EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
                .Where(path => !Regex.IsMatch(path, @"[/\\](bin|obj|format-\d+)[/\\]")),
        ];
        Assert.That(files, Is.Not.Empty);
        Assert.That(files.SelectMany(path => LongLines(path, sparesInput: folder == "tests")), Is.Empty);
    }

    /// <summary>A test's raw strings are its input, in which a line's number may matter.</summary>
    private static IEnumerable<string> LongLines(string path, bool sparesInput)
    {
        bool isInRawString = false;
        foreach ((int index, string line) in File.ReadLines(path).Index())
        {
            if (line.Length > Limit && !(sparesInput && isInRawString))
                yield return $"{path}:{index + 1}";
            isInRawString ^= Regex.Count(line, "\"{3,}") % 2 == 1;
        }
    }
}
