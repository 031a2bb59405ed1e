using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>Where a table of known results has each of a problem's columns.</summary>
/// <param name="Results">The objectives, then the constraints and outputs. An output may have no column.</param>
/// <param name="Variables">The slots of a design.</param>
/// <param name="Error">The column that says why an evaluation failed, if there is one.</param>
internal sealed record KnownColumns(int?[] Results, int[] Variables, int? Error)
{
    private const string ErrorName = "error";

    /// <summary>The variables' columns and the results'.</summary>
    public int[] All { get; } = [.. Variables, .. Results.OfType<int>()];

    public static KnownColumns In(string[] header, Problem problem, Place file)
    {
        string[] names = [.. SolutionCsv.Header(problem)];
        int results = names.Length - problem.Space.Length;
        // A journal has the problem's columns side by side, between its own, whose names the problem may use too.
        int first = header.AsSpan().IndexOf(names);
        Dictionary<string, int> found =
            first >= 0
                ? names.Index().ToDictionary(name => name.Item, name => first + name.Index)
                : Match(names, header, file);
        RefuseMissing([.. names.Where((name, k) => !found.ContainsKey(name) && !IsOutput(k))], file);

        int? error = Enumerable
            .Range(0, header.Length)
            .Except(found.Values)
            .Where(column => header[column].Equals(ErrorName, StringComparison.OrdinalIgnoreCase))
            .Select(column => (int?)column)
            .LastOrDefault();
        return new([.. names[..results].Select(ColumnOf)], [.. names[results..].Select(name => found[name])], error);

        bool IsOutput(int k) => k < results && problem.IsRecorded(k);

        int? ColumnOf(string name) => found.TryGetValue(name, out int column) ? column : null;
    }

    private static Dictionary<string, int> Match(string[] names, string[] header, Place file)
    {
        var found = new Dictionary<string, int>();
        foreach (Func<string, string> spell in Headings.Spellings)
        {
            ILookup<string, int> free = Enumerable
                .Range(0, header.Length)
                .Except(found.Values)
                .Where(column => header[column].Length > 0)
                .ToLookup(column => spell(header[column]));
            foreach (IGrouping<string, string> alike in names.Except(found.Keys).ToLookup(spell))
            {
                int[] columns = [.. free[alike.Key]];
                if (columns.Length > 1)
                    throw file.Error($"the header has '{alike.First()}' more than once. Keep one of them.");
                if (columns.Length == 1)
                    found[alike.First()] = columns[0];
            }
        }
        return found;
    }

    private static void RefuseMissing(string[] missing, Place file)
    {
        if (missing.Length == 0)
            return;
        string list = string.Join(", ", missing.Take(8).Select(name => InputException.Quote(name)));
        throw file.Error(
            $"the header has no column for {list}{(missing.Length > 8 ? " and more" : "")}. "
                + "It needs one for each variable, objective and constraint. For designs without results, use 'start'."
        );
    }
}
