using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// What the tables must know of an indicator besides its scores. Its identity changes with its settings and its code.
/// </summary>
internal sealed record IndicatorTraits(string Identity, bool HigherIsBetter, bool NeedsTrueFront, string? Caveat)
{
    public static IndicatorTraits Of(Labelled<Indicator> indicator) =>
        new(
            indicator.Configured.Identity().ToJsonString(),
            indicator.Instance.HigherIsBetter,
            indicator.Instance.NeedsTrueFront,
            indicator.Instance.Caveat
        );

    public static IndicatorTraits FromJson(JsonNode json) =>
        new(
            json.Need("identity").ToJsonString(),
            (bool)json.Need("higher-is-better"),
            (bool)json.Need("needs-true-front"),
            (string?)json["caveat"]
        );

    public JsonObject ToJson() =>
        new()
        {
            ["identity"] = JsonNode.Parse(Identity),
            ["higher-is-better"] = HigherIsBetter,
            ["needs-true-front"] = NeedsTrueFront,
            ["caveat"] = Caveat,
        };
}
