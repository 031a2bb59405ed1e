using System.Text;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>The end of what a program printed, which is where it says what went wrong.</summary>
internal static class OutputTail
{
    private const int MaxLength = 300;

    /// <summary>The last whole lines that fit, or else the end of the last.</summary>
    public static string Of(string text)
    {
        if (text.Length <= MaxLength)
            return text;
        int start = text.IndexOf('\n', text.Length - MaxLength);
        return start >= 0 ? text[start..] : $"...{text[^MaxLength..]}";
    }

    /// <summary>The same for a file, without its blank lines. It is empty if there is no such file.</summary>
    public static string OfFile(string path)
    {
        const int MaxBytes = 4096;
        if (!File.Exists(path))
            return "";
        using FileStream file = TextInput.OpenShared(path);
        file.Position = Math.Max(0, file.Length - MaxBytes);
        using var reader = new StreamReader(file, Encoding.UTF8);
        string[] lines = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return Of(string.Join('\n', lines)).Trim();
    }
}
