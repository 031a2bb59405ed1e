using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// The files that a command names, and those that its Python script imports, whose contents count as settings.
/// </summary>
internal static class ModelFiles
{
    /// <summary>Each file's hash, by the word that names it.</summary>
    /// <param name="program">
    /// The command's first word, which on Windows may lack the ending of the file that was found.
    /// </param>
    /// <param name="command">What that word and the others stand for.</param>
    /// <param name="script">
    /// The word that names its script, whose line ends do not count: Git changes them on Windows.
    /// </param>
    /// <param name="place">Where the command is.</param>
    public static JsonObject HashesOf(string program, SimulatorCommand command, string? script, Place place)
    {
        var hashes = new JsonObject();
        // A program that is installed on the machine is no part of the model.
        if (ProgramFinder.IsPath(program) && !Path.IsPathRooted(program))
            Add(program, command.Program);
        foreach (string word in command.Arguments)
            Add(word, Path.Combine(command.Folder, word));
        return hashes;

        void Add(string word, string path)
        {
            try
            {
                if (!File.Exists(path))
                    return;
                hashes[word] = HashOf(path, isText: word == script);
                if (word != script || !word.EndsWith(".py", StringComparison.OrdinalIgnoreCase))
                    return;
                foreach (string module in PythonImports.Of(Path.GetFullPath(path)))
                    hashes[Path.GetRelativePath(command.Folder, module).Replace('\\', '/')] = HashOf(
                        module,
                        isText: true
                    );
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw place.Error(
                    $"'{word}' cannot be read: {error.Message} Mend its permissions, or take it out of 'command'."
                );
            }
        }
    }

    public static string HashOf(string path, bool isText = false)
    {
        using Stream contents = FileContents.Open(new FileInfo(path));
        if (!isText)
            return Convert.ToHexStringLower(SHA256.HashData(contents));
        // Latin-1 keeps every byte as it is, whatever the encoding.
        using var reader = new StreamReader(contents, Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        string text = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.Latin1.GetBytes(text)));
    }
}
