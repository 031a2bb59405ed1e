using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Watches the items of one pair of brackets or braces, where YAML would cut 0,5 or 20,000 in two without a word. A
/// comma with digits hard against both sides passes only in a list that has no space after any comma, as programs write
/// them.
/// </summary>
internal sealed class DecimalCommas(bool isMap)
{
    private Scalar? previous;
    private long? previousEnd;
    private (Place Place, string Text)? suspect;
    private bool isSpaced;

    /// <summary>Takes the event that starts the next item, key or value.</summary>
    public void See(ParsingEvent? start, Place place)
    {
        Scalar? scalar = start is Scalar { Style: ScalarStyle.Plain } plain ? plain : null;
        bool isTight = start?.Start.Index == previousEnd + 1;
        isSpaced |= previousEnd is not null && !isTight;
        if (isTight && previous is not null && scalar is { Value: [>= '0' and <= '9', ..] } && IsWhole(previous.Value))
        {
            suspect ??= (place, $"{previous.Value},{scalar.Value}");
            // No program writes an item such as 01 or 000.
            isSpaced |= isMap || scalar.Value is ['0', >= '0' and <= '9', ..];
        }
        (previous, previousEnd) = (scalar, start is Scalar ? start.End.Index : null);
        if (isSpaced && suspect is var (where, text))
        {
            throw where.Error(
                $"{InputException.Quote(text)} would be read as two items, since a comma separates them. "
                    + "Write a decimal with a point (0.25) and thousands as 20000 or 20_000, "
                    + "and put a space after each comma between items."
            );
        }
    }

    private static bool IsWhole(string text) =>
        text.AsSpan().TrimStart("+-") is { IsEmpty: false } digits && !digits.ContainsAnyExceptInRange('0', '9');
}
