using System.Text;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Commands;

/// <summary>
/// A working experiment and its model in one language, for a user to edit. The files are embedded from this folder.
/// </summary>
internal sealed record Template(string Language, params string[] ModelFiles)
{
    public const string ExperimentFile = "experiment.yaml";

    private static readonly Template[] All =
    [
        new("csharp", "Model.cs"),
        new("python", "model.py"),
        new("files", "beam.in", "solver.py"),
    ];

    public static Template For(string language, Place place) =>
        All.FirstOrDefault(template =>
            Spelling.Same(template.Language, language.Replace("#", "sharp", StringComparison.Ordinal))
        ) ?? throw place.Error(Spelling.Unknown("language", language, All.Select(template => template.Language)));

    /// <summary>Writes the files, none of which may exist, and returns the experiment's name.</summary>
    public string WriteTo(string folder)
    {
        var command = new Place("moeakit new");
        string name = VisibleText.Checked(
            Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(VisibleText.Checked(folder, command)))),
            command
        );
        string experiment = Text($"{Language}.yaml").Replace("$NAME", YamlString(name), StringComparison.Ordinal);
        (string Path, string Text)[] files =
        [
            (Path.Combine(folder, ExperimentFile), experiment),
            .. ModelFiles.Select(file => (Path.Combine(folder, file), Text(file))),
        ];
        if (files.Select(file => file.Path).FirstOrDefault(Path.Exists) is { } taken)
            throw new Place(taken).Error("it already exists, so nothing was written. Choose another name.");

        try
        {
            Directory.CreateDirectory(folder);
            foreach ((string path, string text) in files)
            {
                using var stream = new FileStream(path, FileMode.CreateNew);
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new Place(folder).Error(
                $"the folder cannot be made or written. {error.Message} Choose another name or place."
            );
        }
        return name;
    }

    private static string YamlString(string text) => $"\"{string.Concat(text.Select(YamlEscape))}\"";

    private static string YamlEscape(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE' => Invariant($"\\u{(int)c:X4}"),
            _ => c.ToString(),
        };

    private static string Text(string file)
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream($"Templates/{file}")!);
        return reader.ReadToEnd();
    }
}
