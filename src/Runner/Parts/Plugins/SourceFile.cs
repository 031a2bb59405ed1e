using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A C# file, read once, so that what is hashed is what is compiled, whenever an editor saves it.</summary>
/// <param name="Path">The compiler writes this into the symbols, and gives it to <c>[CallerFilePath]</c>.</param>
/// <param name="Text">Its contents, decoded.</param>
internal sealed record SourceFile(string Path, string Text)
{
    public static SourceFile Read(string path)
    {
        using TextReader text = TextInput.Open(path);
        return new(path, text.ReadToEnd());
    }
}
