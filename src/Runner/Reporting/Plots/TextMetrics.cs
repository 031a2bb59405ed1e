using System.Globalization;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// How much room text takes. Neither OxyPlot's SVG nor plotly.js wraps or shortens text: what does not fit is cut off.
/// </summary>
internal static class TextMetrics
{
    /// <summary>A generous width in pixels, for sans-serif text in any script.</summary>
    public static double WidthOf(string text, double size) =>
        size
        * text.Sum(letter =>
            letter switch
            {
                ' ' or '.' or ',' or '-' or '(' or ')' or 'i' or 'l' or 'j' or 't' or 'f' or 'r' => 0.34,
                'm' or 'M' or 'W' or '…' or >= '\u2E80' => 1,
                'w' or (>= 'A' and <= 'Z') => 0.75,
                _ => 0.58,
            }
        );

    /// <summary>Lines no wider than <paramref name="room"/>, broken at spaces where there are any.</summary>
    public static List<string> Wrapped(string text, double size, double room)
    {
        List<string> lines = [];
        while (WidthOf(text, size) > room)
        {
            int end = StringInfo
                .ParseCombiningCharacters(text)
                .Skip(1)
                .TakeWhile(end => WidthOf(text[..end], size) <= room)
                .LastOrDefault();
            if (end == 0)
                break;
            if (text.LastIndexOf(' ', end) is > 0 and var space)
                end = space;
            lines.Add(text[..end]);
            text = text[end..].TrimStart(' ');
        }
        return [.. lines, text];
    }
}
