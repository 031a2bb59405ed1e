using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>All that a solver is given for one design: the files of its folder, and its command.</summary>
internal sealed class InputDeck
{
    public const string DesignName = "design.json";

    /// <summary>By their paths within the evaluation's folder.</summary>
    public required IReadOnlyDictionary<string, TemplateFile> Templates { get; init; }

    /// <summary>
    /// Files and folders, by their paths within the evaluation's folder. A folder's contents are listed too.
    /// </summary>
    public required IReadOnlyDictionary<string, FileSystemInfo> Copies { get; init; }

    /// <summary>A full path or, for one of these files, its path within the evaluation's folder.</summary>
    public required string Program { get; init; }

    public required IReadOnlyList<TemplateText> Arguments { get; init; }

    /// <summary>Fills a folder that is new.</summary>
    public void WriteTo(string folder, Candidate candidate)
    {
        File.WriteAllText(Path.Combine(folder, DesignName), JsonFile.TextOf(DesignOf(candidate)));
        foreach ((string name, FileSystemInfo source) in Copies)
        {
            if (source is FileInfo file)
                FileContents.Copy(file, Path.Combine(folder, name));
            else
                Directory.CreateDirectory(Path.Combine(folder, name));
        }
        foreach ((string name, TemplateFile template) in Templates)
            template.Write(Path.Combine(folder, name), candidate);
    }

    private static JsonObject DesignOf(Candidate candidate)
    {
        DesignSpace space = candidate.Problem.Space;
        var design = new JsonObject();
        foreach ((int slot, double value) in candidate.Variables.Index())
        {
            string text = space.Slots[slot].Format(value);
            design[space.Names[slot]] = space.Slots[slot].Kind == VariableKind.Choice ? text : JsonNode.Parse(text);
        }
        return design;
    }
}
