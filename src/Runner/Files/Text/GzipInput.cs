using System.IO.Compression;

namespace MoeaKit.Runner.Files;

/// <summary>The packed bytes of a gzip stream whose start was already read, from a source that may not seek.</summary>
internal sealed class GzipInput(ReadOnlyMemory<byte> start, Stream rest) : Stream
{
    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static Stream Unpack(byte[] start, Stream rest)
    {
        // Without this, a file that was cut short just ends early.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        return new GZipStream(new GzipInput(start, rest), CompressionMode.Decompress);
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (start.IsEmpty)
            return rest.Read(buffer, offset, count);
        count = Math.Min(count, start.Length);
        start.Span[..count].CopyTo(buffer.AsSpan(offset));
        start = start[count..];
        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            rest.Dispose();
        base.Dispose(disposing);
    }
}
