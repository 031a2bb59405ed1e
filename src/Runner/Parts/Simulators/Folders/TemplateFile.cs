using System.Text;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A file that is written anew for each design. But for its placeholders, it keeps every byte.</summary>
internal sealed class TemplateFile
{
    private readonly Encoding encoding;
    private readonly UnixFileMode? mode;

    /// <summary>Reads the file once, so that a later edit does not reach a run that is under way.</summary>
    public TemplateFile(string path, Placeholders placeholders)
    {
        using var bytes = new MemoryStream();
        using (Stream file = FileContents.Open(new FileInfo(path)))
            file.CopyTo(bytes);
        encoding = EncodingOf(bytes.ToArray());
        Text = new TemplateText(encoding.GetString(bytes.ToArray()), new Place(path, 1), placeholders);
        if (!OperatingSystem.IsWindows())
            mode = File.GetUnixFileMode(path);
    }

    public TemplateText Text { get; }

    /// <summary>Whether the file's encoding has every letter of a value.</summary>
    public bool CanHold(string value) => encoding.GetString(encoding.GetBytes(value)) == value;

    public void Write(string path, Candidate candidate)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, encoding.GetBytes(Text.For(candidate)));
        if (!OperatingSystem.IsWindows() && mode is { } permissions)
            File.SetUnixFileMode(path, permissions);
    }

    /// <summary>
    /// Windows-1252 gives back any bytes as they were, so it serves for every other narrow encoding too.
    /// </summary>
    private static Encoding EncodingOf(byte[] bytes)
    {
        Encoding likely = DecodedText.WideEncodingOf(bytes) ?? Encoding.UTF8;
        bool fits = likely.GetBytes(likely.GetString(bytes)).AsSpan().SequenceEqual(bytes);
        return fits ? likely : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
