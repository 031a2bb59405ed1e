namespace MoeaKit.Runner.Reporting;

/// <summary>A part of the page, shown in the order of its members. Its words are plain text.</summary>
internal sealed record Section(string Title)
{
    /// <summary>What the list of contents calls it.</summary>
    public string Link { get; init; } = Title;

    /// <summary>Whether it is one of several problems' parts, which are shown one at a time.</summary>
    public bool IsOneOfProblems { get; init; }

    public IReadOnlyList<string> Paragraphs { get; init; } = [];

    /// <summary>The designs to explore, as JSON.</summary>
    public string? Explorer { get; init; }

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<TextTable> Tables { get; init; } = [];

    /// <summary>Text to copy, folded away under a title.</summary>
    public (string Title, string Text)? Listing { get; init; }
}
