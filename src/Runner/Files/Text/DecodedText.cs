using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Bytes as text: UTF-16 or UTF-32 where the start shows it, and otherwise UTF-8, in which a byte that does not fit is
/// taken as Windows-1252. A read returns what has arrived and waits for no more, so that a pipe can be answered line by
/// line.
/// </summary>
internal sealed class DecodedText(Stream stream, Place file) : TextReader
{
    private const int Block = 1 << 15;
    private const long MaxUnpackedBytes = 1L << 30;
    private const int MaxWholeText = 1 << 25;

    private readonly byte[] bytes = new byte[Block];
    private readonly char[] chars = new char[Block + 4];
    private Decoder? wide;
    private Encoding? windows;
    private int byteCount;
    private int next;
    private int end;
    private long unpacked;
    private bool isStarted;
    private bool isPacked;
    private bool isDrained;

    /// <summary>UTF-16 or UTF-32, if a file's first bytes show that it is in one of them.</summary>
    public static Encoding? WideEncodingOf(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    public override int Peek() => Fill() ? chars[next] : -1;

    public override int Read() => Fill() ? chars[next++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (buffer.IsEmpty || !Fill())
            return 0;
        int count = Math.Min(buffer.Length, end - next);
        chars.AsSpan(next, count).CopyTo(buffer);
        next += count;
        return count;
    }

    public override string ReadToEnd()
    {
        var text = new StringBuilder();
        for (; Fill(); next = end)
        {
            if (text.Append(chars, next, end - next).Length > MaxWholeText)
                throw file.Error("it is past the limit of 32 MiB of text. Is this the right file?");
        }
        return text.ToString();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            stream.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        while (next == end)
        {
            if (isDrained)
                return false;
            bool isFirst = !isStarted;
            if (isFirst)
                Start();
            else
                Receive();
            (next, end) = (0, wide is null ? DecodeNarrow() : wide.GetChars(bytes, 0, byteCount, chars, 0, isDrained));
            if (wide is not null)
                byteCount = 0;
            while (isFirst && next < end && chars[next] == '\uFEFF')
                next++;
        }
        return true;
    }

    private void Start()
    {
        isStarted = true;
        // A line of plain text may be only two bytes long, and its writer waiting for the answer.
        while (
            !isDrained && byteCount < 4 && !(byteCount >= 2 && bytes[0] is > 0 and < 0x80 && bytes[1] is > 0 and < 0x80)
        )
            Receive();
        ReadOnlySpan<byte> start = bytes.AsSpan(0, byteCount);
        if (start is [0x1F, 0x8B, ..] && !isPacked)
        {
            stream = GzipInput.Unpack(start.ToArray(), stream);
            isPacked = true;
            isDrained = false;
            byteCount = 0;
            Start();
            return;
        }
        if (start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw file.Error(
                "this is a workbook or a zip archive, not text. "
                    + "Save the sheet as CSV or as a file named .xlsx, or unpack it."
            );
        }
        if (
            start
            is [0xFD, 0x37, 0x7A, 0x58, ..]
                or [0x28, 0xB5, 0x2F, 0xFD, ..]
                or [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..]
                or [0x1F, 0x8B, ..]
        )
            throw file.Error("it is packed with xz, zstd or bzip2, or twice with gzip. Unpack it first.");
        wide = WideEncodingOf(start)?.GetDecoder();
    }

    private void Receive()
    {
        try
        {
            int count = stream.Read(bytes, byteCount, Block - byteCount);
            byteCount = byteCount + count;
            isDrained = count == 0;
            if (isPacked && (unpacked += count) > MaxUnpackedBytes)
                throw file.Error("it unpacks to more than the limit of 1 GiB. Split it.");
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw file.Error(
                isPacked
                    ? "its gzip data is damaged or cut short. Copy or pack it again."
                    : $"it cannot be read. {error.Message}"
            );
        }
    }

    private int DecodeNarrow()
    {
        int used = 0;
        int count = 0;
        while (true)
        {
            OperationStatus status = Utf8.ToUtf16(
                bytes.AsSpan(used, byteCount - used),
                chars.AsSpan(count),
                out int read,
                out int written,
                replaceInvalidSequences: false,
                isDrained
            );
            used = used + read;
            count = count + written;
            if (status != OperationStatus.InvalidData)
                break;
            count += DecodeWindows(used++, count);
        }
        Array.Copy(bytes, used, bytes, 0, byteCount -= used);
        return count;
    }

    // A method of its own, so that the code pages' assembly loads only for a file that needs it.
    private int DecodeWindows(int from, int to) =>
        (windows ??= CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetChars(bytes, from, 1, chars, to);
}
