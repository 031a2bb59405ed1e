namespace MoeaKit.Core;

/// <summary>Appends whole lines to a stream. A write that fails, on a full disk say, can be tried again.</summary>
internal sealed class LineAppender
{
    private readonly Stream stream;

    /// <summary>The length in which it last left or found the stream; null after a write that failed.</summary>
    private long? expectedLength;

    public LineAppender(Stream stream)
    {
        this.stream = stream;
        if (!stream.CanSeek)
            return;
        expectedLength = stream.Length;
        Length = WholeLength(stream);
    }

    /// <summary>The length of the whole lines.</summary>
    public long Length { get; private set; }

    /// <summary>Whether someone else has written to the stream since it was opened here.</summary>
    public bool IsShared
    {
        get
        {
            if (!stream.CanSeek || expectedLength is null || expectedLength == stream.Length)
                return field;
            expectedLength = stream.Length;
            Length = stream.CanRead ? WholeLength(stream) : stream.Length;
            return field = true;
        }
    }

    /// <summary>The length up to the last line feed. What follows it was torn off in mid-write.</summary>
    public static long WholeLength(Stream stream)
    {
        byte[] block = new byte[4096];
        for (long end = stream.Length; end > 0; end -= block.Length)
        {
            long start = Math.Max(0, end - block.Length);
            Span<byte> bytes = block.AsSpan(0, (int)(end - start));
            stream.Position = start;
            stream.ReadExactly(bytes);
            if (bytes.LastIndexOf((byte)'\n') is >= 0 and int last)
                return start + last + 1;
        }
        return 0;
    }

    public void Append(byte[] lines)
    {
        if (stream.CanSeek)
        {
            // Looking for another writer brings the length up to date, so that its lines are not taken for torn ones.
            _ = IsShared;
            if (expectedLength != Length)
                stream.SetLength(Length);
            // The stream's owner may have read from it since the last line.
            stream.Position = Length;
        }
        expectedLength = null;
        stream.Write(lines, 0, lines.Length);
        stream.Flush();
        Length += lines.Length;
        expectedLength = Length;
    }

    /// <summary>
    /// Writes over the old lines and only then cuts off the rest, so a kill never finds the stream empty. Until the
    /// cut, a mark keeps what is left of an old line from reading as a whole one.
    /// </summary>
    public void Replace(byte[] lines)
    {
        stream.Position = 0;
        stream.Write([.. lines, (byte)'#']);
        stream.Flush();
        CutTo(lines.Length);
    }

    public void CutTo(long length)
    {
        if (!stream.CanSeek)
            return;
        stream.SetLength(length);
        Length = length;
        expectedLength = length;
    }
}
