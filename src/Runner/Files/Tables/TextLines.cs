namespace MoeaKit.Runner.Files;

/// <summary>
/// Lines with any line ends. A line end within a quoted cell belongs to the cell. It never waits for text beyond the
/// line.
/// </summary>
internal sealed class TextLines(TextReader reader, string source) : Lines(source)
{
    private char[] buffer = new char[1 << 15];
    private int start;
    private int end;
    private int passed;
    private bool followsReturn;

    /// <summary>Whether the text opens as a JSON array or object does, and not as a header such as "[kg]".</summary>
    public bool StartsAsJson()
    {
        int at = SkipSpace(0);
        return Peek(at) is '[' or '{'
            && Peek(SkipSpace(at + 1)) is '[' or ']' or '{' or '"' or '-' or (>= '0' and <= '9');
    }

    /// <summary>The next character, or -1 at the end.</summary>
    public int Take() => start < end || Fill() ? buffer[start++] : -1;

    public override bool Next(out ReadOnlySpan<char> line)
    {
        if (followsReturn && Peek(0) == '\n')
            start++;
        Number = ++passed;
        int length = 0;
        while (true)
        {
            int found = buffer.AsSpan(start + length, end - start - length).IndexOfAny('\n', '\r', '"');
            length = found < 0 ? end - start : length + found;
            if (found < 0 && Fill())
                continue;
            if (found < 0 || buffer[start + length] != '"')
                break;
            bool opensCell =
                buffer[start] is not ('#' or '/')
                && (length == 0 || buffer[start + length - 1] is ',' or ';' or '\t' or ' ' or '|');
            length = opensCell ? PastQuote(length + 1) : length + 1;
        }
        line = buffer.AsSpan(start, length);
        if (line.Contains('\0'))
            throw Place.Error("this is not text: it holds a zero byte. Save the points as CSV or plain text.");
        start += length;
        if (start == end)
            return length > 0;
        followsReturn = buffer[start++] == '\r';
        return true;
    }

    private int PastQuote(int at)
    {
        for (int c; (c = Peek(at++)) >= 0;)
        {
            if (c == '\n' || (c == '\r' && Peek(at) != '\n'))
                passed++;
            if (c == '"' && Peek(at++) != '"')
                return at - 1;
        }
        throw Place.Error("a quote opens here and never closes. Close it or remove it.");
    }

    private int SkipSpace(int at)
    {
        while (at < 1 << 12 && Peek(at) is ' ' or '\t' or '\r' or '\n')
            at++;
        return at;
    }

    private int Peek(int offset) => start + offset < end || Fill() ? buffer[start + offset] : -1;

    private bool Fill()
    {
        if (start > 0)
            Array.Copy(buffer, start, buffer, 0, end -= start);
        start = 0;
        if (end == buffer.Length)
            Array.Resize(ref buffer, end < MaxLength ? 2 * end : throw TooLong());
        int count = reader.Read(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
