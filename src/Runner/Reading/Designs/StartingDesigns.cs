using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>The designs that a problem's runs start from: a file's rows, or rows in the experiment.</summary>
internal sealed record StartingDesigns(DesignSpace Space, IReadOnlyList<double[]> Designs)
{
    public static StartingDesigns Read(Node? node, Func<ScalarNode, string> fileAt, DesignSpace space)
    {
        if (node is ScalarNode path)
            return new(space, DesignFile.Read(fileAt(path), space));
        return new(space, [.. (node?.AsList() ?? []).Select(DesignIn)]);

        double[] DesignIn(Node row) =>
            DesignText.Parse(space, [.. row.AsList().Select(cell => cell.AsText("start"))], row.Place);
    }

    public JsonArray ToJson() =>
        ExperimentJson.Array(
            Designs.Select(design =>
                ExperimentJson.Array(
                    design.Select(
                        (value, i) =>
                            Space.Slots[i].Kind == VariableKind.Choice ? (JsonNode)Space.Slots[i].Format(value) : value
                    )
                )
            )
        );

    /// <summary>A short text that changes when the designs do.</summary>
    public string Fingerprint() =>
        $"{Numbers.Count(Designs.Count, "design")}, "
        + $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(ToJson().ToJsonString())), 0, 8)}";
}
