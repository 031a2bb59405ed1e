using System.Buffers;

namespace MoeaKit.Runner.Parts;

/// <summary>Cuts a text of any size into passages that can be held and searched.</summary>
internal static class Passages
{
    private const int MaxLength = 1 << 20;

    /// <summary>
    /// Each is whole lines that end in line feeds, unless one line fills it: that is cut between words.
    /// </summary>
    public static IEnumerable<string> Of(TextReader text)
    {
        char[] buffer = ArrayPool<char>.Shared.Rent(MaxLength);
        try
        {
            int held = 0;
            while ((held += text.ReadBlock(buffer, held, MaxLength - held)) == MaxLength)
            {
                int end = EndOfPassage(buffer.AsSpan(0, held));
                yield return WithLineFeeds(buffer.AsSpan(0, end));
                held -= end;
                Array.Copy(buffer, end, buffer, 0, held);
            }
            yield return WithLineFeeds(buffer.AsSpan(0, held));
        }
        finally
        {
            ArrayPool<char>.Shared.Return(buffer);
        }
    }

    private static int EndOfPassage(ReadOnlySpan<char> text)
    {
        int last = text.LastIndexOf('\n');
        if (last < 0)
            last = text.LastIndexOfAny('\r', ' ', ',');
        return last < 0 ? text.Length : last + 1;
    }

    private static string WithLineFeeds(ReadOnlySpan<char> text) => new string(text).ReplaceLineEndings("\n");
}
