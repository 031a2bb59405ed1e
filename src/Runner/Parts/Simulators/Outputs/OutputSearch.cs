using System.Text.Json;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Parts;

/// <summary>Looks for results in what a solver wrote, holding no more than two passages of it.</summary>
internal static class OutputSearch
{
    /// <summary>For each result, what stands in its place; null where it is not there.</summary>
    /// <exception cref="RegexMatchTimeoutException">A pattern takes far too long.</exception>
    public static Finding?[] Find(IReadOnlyList<SoughtResult> sought, TextReader text)
    {
        var findings = new Finding?[sought.Count];
        var table = new CsvResults(sought);
        string previous = "";
        long offset = 0;
        foreach (string passage in Passages.Of(text))
        {
            // A match may run on from the passage before.
            string both = previous + passage;
            for (int i = 0; i < findings.Length; i++)
                findings[i] = Finding.BestOf(sought[i].LastIn(both, offset - previous.Length), findings[i]);
            table.See(passage, offset);
            offset += passage.Length;
            previous = passage;
        }

        bool isHeldWhole = offset == previous.Length;
        using JsonDocument? json = isHeldWhole ? JsonObjectIn(previous) : null;
        for (int i = 0; i < findings.Length; i++)
        {
            Finding? member = json is null ? null : Member(json.RootElement, sought[i]);
            findings[i] = member ?? Finding.BestOf(findings[i], table.Findings[i]);
        }
        return findings;
    }

    /// <summary>
    /// Null for other text, and for JSON with a bare NaN as Python writes it. Both are searched as text.
    /// </summary>
    private static JsonDocument? JsonObjectIn(string text)
    {
        if (text.AsSpan().Trim() is not ['{', .., '}'])
            return null;
        try
        {
            return JsonDocument.Parse(text);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>The object's own member beats one of the same name that is nested in it.</summary>
    private static Finding? Member(JsonElement json, SoughtResult result) =>
        Finding.BestOf(
            from member in json.EnumerateObject().Index()
            let isExact = result.IsNamedExactly(member.Item.Name)
            where isExact is not null
            select new Finding(member.Item.Value.GetRawText(), member.Index, isExact.Value)
        );
}
