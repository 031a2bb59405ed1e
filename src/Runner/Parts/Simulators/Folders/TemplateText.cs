using System.Text;
using System.Text.RegularExpressions;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A template's text or a command's argument, with placeholders that are filled in for each design.</summary>
internal sealed partial class TemplateText
{
    public const string EscapedBraces = "{{'{{'}}";

    private readonly List<(string Before, Func<Candidate, string> Value)> parts = [];
    private readonly string rest;

    /// <param name="text">The text.</param>
    /// <param name="start">Where its first line is.</param>
    /// <param name="placeholders">What may stand in it.</param>
    /// <exception cref="InputException">A placeholder has an unknown name or a bad format.</exception>
    public TemplateText(string text, Place start, Placeholders placeholders)
    {
        Place place = start;
        int counted = 0;
        int taken = 0;
        foreach (Match match in Braces().Matches(text))
        {
            place = place with { Line = place.Line + LineEnd().Count(text.AsSpan(counted..match.Index)) };
            counted = match.Index;
            Group inside = match.Groups["inside"];
            Func<Candidate, string>? value = inside.Success ? placeholders.Resolve(inside.Value, place) : _ => "{{";
            if (value is null)
                continue;
            parts.Add((text[taken..match.Index], value));
            taken = match.Index + match.Length;
        }
        rest = text[taken..];
        Source = text;
    }

    /// <summary>The text as it was written.</summary>
    public string Source { get; }

    /// <summary>A value is put in as it is, and never searched for placeholders of its own.</summary>
    public string For(Candidate candidate)
    {
        var text = new StringBuilder();
        foreach ((string before, Func<Candidate, string> value) in parts)
            text.Append(before).Append(value(candidate));
        return text.Append(rest).ToString();
    }

    /// <summary>The lines that are not as they were written, with their numbers.</summary>
    public IEnumerable<(int Number, string Text)> FilledLines(Candidate candidate)
    {
        string[] written = LineEnd().Split(Source);
        return LineEnd()
            .Split(For(candidate))
            .Index()
            .Where(line => line.Item != written[line.Index])
            .Select(line => (line.Index + 1, line.Item));
    }

    [GeneratedRegex("""\{\{ *(?:'\{\{'|"\{\{") *\}\}|\{\{(?<inside>[^{}\r\n]{1,200})\}\}""")]
    private static partial Regex Braces();

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnd();
}
