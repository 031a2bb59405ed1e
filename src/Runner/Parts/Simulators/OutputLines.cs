using System.Buffers;
using System.Text;

namespace MoeaKit.Runner.Parts;

/// <summary>Why a line stops where it does.</summary>
internal enum LineEnd
{
    Newline,
    Limit,
    Closed,
}

/// <summary>A line of a program's output.</summary>
/// <param name="Text">Without the white space at its end.</param>
/// <param name="End">Why it stops.</param>
/// <param name="IsFollowed">Whether more than white space arrived together with it.</param>
internal sealed record OutputLine(string Text, LineEnd End, bool IsFollowed);

/// <summary>Splits a program's output into lines, in bounded memory whatever it prints.</summary>
internal static class OutputLines
{
    /// <summary>
    /// The lines that are not blank, as they arrive. One of over <paramref name="limit"/> bytes comes in pieces.
    /// </summary>
    public static IEnumerable<OutputLine> Of(Stream stream, int limit)
    {
        byte[] chunk = new byte[4096];
        var line = new ArrayBufferWriter<byte>();
        for (int count; (count = stream.Read(chunk)) > 0;)
        {
            for (int start = 0; start < count;)
            {
                int newline = Array.IndexOf(chunk, (byte)'\n', start, count - start);
                int end = newline < 0 ? count : newline;
                line.Write(chunk.AsSpan(start..end));
                start = Math.Min(end + 1, count);
                bool isTooLong = line.WrittenCount > limit;
                if ((isTooLong || newline >= 0) && Take() is var text && (isTooLong || text.Length > 0))
                    yield return new(
                        text,
                        isTooLong ? LineEnd.Limit : LineEnd.Newline,
                        chunk.AsSpan(start..count).ContainsAnyExcept(" \t\r\n"u8)
                    );
            }
        }
        if (Take() is { Length: > 0 } rest)
            yield return new(rest, LineEnd.Closed, IsFollowed: false);

        string Take()
        {
            string text = Encoding.UTF8.GetString(line.WrittenSpan).TrimStart('\uFEFF').TrimEnd();
            line.ResetWrittenCount();
            return text;
        }
    }
}
