using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

/// <summary>
/// Holds the promise that programs keep working. Each file in Released lists what one release added, and is never
/// edited. The package's own tests check its lines about Python.
/// </summary>
public sealed class ReleasedSurfaceTests : IDisposable
{
    private static readonly string Folder = Repository.PathOf("tests/Runner/Packages/Released");
    private static readonly string[] SchemaParts = ["anyOf", "oneOf", "allOf", "items", "then", "else"];

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void This_version_has_a_list() =>
        Assert.That(Path.Combine(Folder, $"{Storing.Manifest.Version}.txt"), Does.Exist);

    [Test]
    public void Every_released_member_is_still_public() => Assert.That(Released("c#").Except(Members()), Is.Empty);

    [Test]
    public void A_released_class_asks_nothing_more_of_its_subclasses()
    {
        foreach (string list in Directory.GetFiles(Folder))
        {
            string[] added = [.. Released("c#", list)];
            IEnumerable<string> owners = added
                .Where(member => member.StartsWith("abstract ", StringComparison.Ordinal))
                .Select(member => Regex.Match(member, @"^abstract (?:override )?(MoeaKit\.\w+\.\w+)").Groups[1].Value);
            Assert.That(owners.Except(added), Is.Empty, list);
        }
        Assert.That(Members().Except(Released("c#")), Has.None.StartsWith("abstract "));
    }

    [Test]
    public void Every_released_command_takes_its_flags()
    {
        foreach (
            IGrouping<string, string[]> command in Released("flag")
                .Select(line => line.Split())
                .GroupBy(words => words[0])
        )
        {
            string help = box.Run(command.Key, "--help").Succeeded().Out;
            IEnumerable<string> flags = Regex
                .Matches(help, @"^  (-[^\s,]+(?:, -[^\s,]+)*)", RegexOptions.Multiline)
                .SelectMany(match => match.Groups[1].Value.Split(", "));
            Assert.That(command.Select(words => words[1]).Except(flags), Is.Empty, command.Key);
        }
    }

    [Test]
    public void Every_released_key_and_name_of_an_experiment_is_in_the_schema()
    {
        JsonNode schema = JsonNode.Parse(box.Run("schema").Succeeded().Out);
        Assert.That(Released("key").Except(KeysIn(schema, path: "")), Is.Empty);
    }

    [Test]
    public void Every_released_C_function_has_its_signature()
    {
        string header = Regex.Replace(File.ReadAllText(Repository.PathOf("src/Native/moeakit.h")), @"\s+", " ");
        IEnumerable<string> functions = Regex
            .Matches(header.Replace("( ", "("), @"\bmoeakit_\w+\([^)]*\)")
            .Select(match => match.Value);
        Assert.That(Released("c").Except(functions), Is.Empty);
    }

    private static string[] Released(string kind)
    {
        string[] lines = [.. Directory.GetFiles(Folder).SelectMany(list => Released(kind, list))];
        Assert.That(lines, Is.Not.Empty);
        return lines;
    }

    private static IEnumerable<string> Released(string kind, string list) =>
        File.ReadLines(list)
            .Select(line => line.Split(' ', 2))
            .Where(words => words[0] == kind)
            .Select(words => words[1]);

    /// <summary>The build fails unless these files list exactly what the libraries make public.</summary>
    private static IEnumerable<string> Members()
    {
        string[] lines =
        [
            .. Directory
                .GetDirectories(Repository.PathOf("src"))
                .SelectMany(project => Directory.GetFiles(project, "PublicAPI.*.txt"))
                .SelectMany(File.ReadLines),
        ];
        return lines.Where(line => !lines.Contains($"*REMOVED*{line}"));
    }

    private static IEnumerable<string> KeysIn(JsonNode node, string path)
    {
        if (node is JsonArray list)
            return list.SelectMany(item => KeysIn(item, path));
        if (node is not JsonObject schema)
            return [];

        List<string> keys = [.. SchemaParts.SelectMany(part => KeysIn(schema[part], path))];
        if ((string)schema["$ref"] is { } link)
            keys.AddRange(KeysIn(schema.Root["definitions"][link.Split('/')[^1]], path));
        foreach ((string name, JsonNode value) in schema["properties"]?.AsObject() ?? [])
            keys.AddRange([$"{path}/{name}", .. KeysIn(value, $"{path}/{name}")]);
        foreach (JsonNode choice in schema["enum"]?.AsArray() ?? [])
            keys.Add($"{path}={choice}");
        return keys;
    }
}
