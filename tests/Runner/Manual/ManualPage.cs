using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

/// <summary>A fenced block of a page.</summary>
/// <param name="Language">The word after the opening fence.</param>
/// <param name="Code">What is between the fences.</param>
/// <param name="FileName">The name that the paragraph above ends with, as in "Save this as `study.yaml`:".</param>
/// <param name="Output">The block of text that follows at once, if one does.</param>
internal sealed record Example(string Language, string Code, string FileName, string Output);

/// <summary>A Markdown file of the manual, by its path from the repository's root.</summary>
internal sealed record ManualPage(string Name)
{
    private static readonly Regex Block = new(
        @"(`(?<file>[\w-]+\.\w+)`:\n\n)?^```(?<language>\w+)\n(?<code>.*?)^```\n(\n```text\n(?<output>.*?)^```\n)?",
        RegexOptions.Multiline | RegexOptions.Singleline
    );

    public static IEnumerable<ManualPage> Docs =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Order()
            .Select(path => new ManualPage($"docs/{Path.GetFileName(path)}"));

    public static IEnumerable<ManualPage> All =>
        [new("README.md"), new("CHANGELOG.md"), new("samples/README.md"), .. Docs];

    public string Text => File.ReadAllText(Repository.PathOf(Name));

    public IEnumerable<Example> Examples =>
        Block
            .Matches(Text)
            .Select(block => new Example(
                block.Groups["language"].Value,
                block.Groups["code"].Value,
                block.Groups["file"].Value,
                block.Groups["output"].Value
            ));

    /// <summary>The links within the repository: each one's path from the root, and its section or nothing.</summary>
    public IEnumerable<(string Path, string Anchor)> Links =>
        from link in Regex.Matches(Text, @"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)")
        let target = link.Groups[1].Value
        select (target == "" ? Name : Path.Combine(Path.GetDirectoryName(Name), target), link.Groups[2].Value);

    /// <summary>The headings, as a link names them.</summary>
    public IEnumerable<string> Anchors =>
        from heading in Regex.Matches(Text, "^#+ (.*)$", RegexOptions.Multiline)
        select Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');
}
