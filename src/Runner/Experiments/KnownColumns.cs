using System.Text.RegularExpressions;
using MoeaKit.Core;
using MoeaKit.Runner.Input;

namespace MoeaKit.Runner.Experiments;

/// <summary>Where a table of known results has each of a problem's columns.</summary>
/// <param name="Results">The objectives, then the constraints.</param>
/// <param name="Variables">The slots of a design.</param>
/// <param name="Error">The column that says why an evaluation failed, if there is one.</param>
internal sealed partial record KnownColumns(int[] Results, int[] Variables, int? Error)
{
    private const string ErrorName = "error";

    /// <summary>From the strictest way of comparing a heading with a name to the loosest.</summary>
    private static readonly Func<string, string>[] Spellings =
    [
        name => name,
        name => name.ToUpperInvariant(),
        name => Unit().Replace(name, "").ToUpperInvariant(),
        name => Punctuation().Replace(Unit().Replace(name, ""), "").ToUpperInvariant(),
    ];

    public static KnownColumns In(string[] header, Problem problem, Place file)
    {
        string[] names = [.. SolutionCsv.Header(problem)];
        // A journal has the problem's columns side by side, between its own, whose names the problem may use too.
        int first = header.AsSpan().IndexOf(names);
        int[] columns = first >= 0 ? [.. Enumerable.Range(first, names.Length)] : Match(names, header, file);
        int? error = Enumerable.Range(0, header.Length).Except(columns)
            .Where(column => header[column].Equals(ErrorName, StringComparison.OrdinalIgnoreCase))
            .Select(column => (int?)column)
            .LastOrDefault();
        int results = names.Length - problem.Space.Length;
        return new(columns[..results], columns[results..], error);
    }

    private static int[] Match(string[] names, string[] header, Place file)
    {
        var found = new Dictionary<string, int>();
        foreach (Func<string, string> spell in Spellings)
        {
            ILookup<string, int> free = Enumerable.Range(0, header.Length).Except(found.Values)
                .Where(column => header[column].Length > 0)
                .ToLookup(column => spell(header[column]));
            foreach (IGrouping<string, string> alike in names.Except(found.Keys).ToLookup(spell))
            {
                int[] columns = [.. free[alike.Key]];
                if (columns.Length > 1)
                    throw file.Error($"the header has '{alike.First()}' more than once. Keep one of them.");
                if (columns.Length == 1) found[alike.First()] = columns[0];
            }
        }

        string[] missing = [.. names.Except(found.Keys)];
        if (missing.Length == 0) return [.. names.Select(name => found[name])];
        string list = string.Join(", ", missing.Take(8).Select(name => InputException.Quote(name)));
        throw file.Error($"the header has no column for {list}{(missing.Length > 8 ? " and more" : "")}. "
            + "It needs one for each variable, objective and constraint. For designs without results, use 'start'.");
    }

    [GeneratedRegex(@"(?<=\S)\s*(\([^()]*\)|\[[^\[\]]*\])$")]
    private static partial Regex Unit();

    [GeneratedRegex(@"[\s_.-]")]
    private static partial Regex Punctuation();
}
