namespace MoeaKit.Runner.Files;

/// <summary>
/// An unbuffered file of the results folder. .NET reports a file that may grow no further, under a quota or on a small
/// file system, as a bad argument. Here it is an <see cref="IOException"/>, as a full disk is.
/// </summary>
internal sealed class ResultStream(string path, FileMode mode)
    : FileStream(path, mode, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0)
{
    // A subclass of FileStream has its writes of spans sent here too.
    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        try
        {
            base.Write(buffer, offset, count);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw new IOException($"'{Name}' has reached the largest size that this system allows a file.", error);
        }
    }
}
