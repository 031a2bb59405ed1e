namespace MoeaKit.Runner.Files;

/// <summary>
/// One line's cells, trimmed and without their quotes. It is used again for each line, so that a row allocates nothing.
/// CsvHelper cannot split at runs of white space, and loading it would slow the answer for a small file.
/// </summary>
internal sealed class Cells
{
    /// <summary>Splitting stops past this many, which is more than a design at the limit has.</summary>
    public const int MaxCount = 1_100_000;

    private char[] text = new char[256];
    private int[] ends = new int[16];

    public int Count { get; private set; }

    /// <summary>The count without the empty cells at the end.</summary>
    public int Filled { get; private set; }

    /// <summary>A cell past the end of the line is empty.</summary>
    public ReadOnlySpan<char> this[int index] =>
        index < Count ? text.AsSpan(ends[index], ends[index + 1] - ends[index]).Trim() : [];

    /// <summary>Splits at the separator, where a space stands for any run of white space.</summary>
    public Cells Split(ReadOnlySpan<char> line, char separator)
    {
        if (text.Length < line.Length)
            text = new char[line.Length + 256];
        Count = 0;
        Filled = 0;
        for (int length = 0; Count <= MaxCount;)
        {
            while (!line.IsEmpty && char.IsWhiteSpace(line[0]) && (separator == ' ' || line[0] != separator))
                line = line[1..];
            if (line is ['"', ..])
                line = Unquote(line[1..], ref length);
            int end = separator == ' ' ? line.IndexOfAny(' ', '\t') : line.IndexOf(separator);
            ReadOnlySpan<char> cell = end < 0 ? line : line[..end];
            cell.CopyTo(text.AsSpan(length));
            if (Count + 1 == ends.Length)
                Array.Resize(ref ends, 2 * ends.Length);
            ends[++Count] = length += cell.Length;
            if (length > ends[Count - 1])
                Filled = Count;
            if (end < 0)
                break;
            line = line[(end + 1)..];
        }
        if (separator == ' ')
            Count = Filled;
        return this;
    }

    private ReadOnlySpan<char> Unquote(ReadOnlySpan<char> line, scoped ref int length)
    {
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == '"' && (++i == line.Length || line[i] != '"'))
                return line[i..];
            text[length++] = line[i];
        }
        return [];
    }
}
