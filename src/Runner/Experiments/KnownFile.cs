using MoeaKit.Core;
using MoeaKit.Runner.Input;
using MoeaKit.Runner.TableFiles;

namespace MoeaKit.Runner.Experiments;

/// <summary>
/// Reads a table of designs and their results, as a lab keeps it or as an earlier run wrote it. A row that cannot be
/// used in full gets a warning and not an error, since one slip should not hold up all the others.
/// </summary>
internal sealed class KnownFile(Table table, KnownColumns columns, Problem problem)
{
    private const int WarningsShown = 10;

    private readonly List<Solution> results = [];
    private readonly List<double[]> waiting = [];
    private readonly List<string> warnings = [];

    public static KnownResults Read(string path, Problem problem)
    {
        string[] names = [.. SolutionCsv.Header(problem)];
        using var table = Table.Open(path, new TableOptions
        {
            Names = names,
            WantsNames = words => !names.Except(words, StringComparer.OrdinalIgnoreCase).Any(),
            AllowsShortRows = true,
        });
        if (table.Header is { } header)
            return new KnownFile(table, KnownColumns.In(header, problem, table.File), problem).Read();
        if (!table.Next()) return KnownResults.None;
        string example = string.Join(',', names.Take(8)) + (names.Length > 8 ? ",..." : "");
        throw table.File.Error($"it has no header. Start it with a line that names its columns, like '{example}'.");
    }

    /// <summary>Whether a cell is empty, or holds what R, a spreadsheet or a person puts for "not yet".</summary>
    private static bool IsBlank(string cell) =>
        cell is "" or "-" or "–" or "—" or "?"
        || cell.ToUpperInvariant() is "NA" or "N/A" or "#N/A" or "NULL" or "TBD" or "PENDING";

    private KnownResults Read()
    {
        while (table.Next()) ReadRow();

        // A library's journal has a row for each design when it is asked for, and another when its result comes.
        HashSet<string> seen = waiting.Count == 0 ? [] : [.. results.Select(result => Numbers.Join(result.Variables))];
        double[][] stillOut = [.. waiting.Where(design => seen.Add(Numbers.Join(design)))];
        List<string> shown = [.. warnings.Take(WarningsShown)];
        if (warnings.Count > shown.Count)
            shown.Add($"{table.File}: likewise in {Numbers.Count(warnings.Count - shown.Count, "more row")}.");
        return new(results, stillOut, shown);
    }

    private void ReadRow()
    {
        // A sheet may have rows that are only numbered, or that hold only a remark.
        if (columns.Variables.Concat(columns.Results).All(column => IsBlank(table.Text(column)))) return;
        if (ReadDesign() is not { } design) return;
        if (ReadResult(new Candidate(problem, results.Count + 1, design)) is { } result) results.Add(result);
        else waiting.Add(design);
    }

    private double[]? ReadDesign()
    {
        string[] cells = [.. columns.Variables.Select((column, i) => VariableIn(column, problem.Space.Slots[i]))];
        if (Array.IndexOf(cells, "") is >= 0 and int empty)
        {
            Warn($"'{problem.Space.Names[empty]}' is empty, so the row is left out.");
            return null;
        }
        try
        {
            return DesignText.Parse(problem.Space, cells, table.Place);
        }
        catch (InputException error)
        {
            warnings.Add($"{error.Message} The row is left out.");
            return null;
        }
    }

    private string VariableIn(int column, Variable slot) =>
        slot.Values.Contains(table.Text(column)) ? table.Text(column) : table.Plain(column);

    /// <summary>Null if the row has no whole result yet.</summary>
    private Solution? ReadResult(Candidate candidate)
    {
        string error = columns.Error is { } errorColumn ? table.Text(errorColumn) : "";
        if (IsFailure(error)) return candidate.Fail(error);

        var values = new List<double>();
        var unfilled = new List<int>();
        foreach (int column in columns.Results)
        {
            string cell = table.Text(column);
            if (table.TryNumber(column, out double value))
            {
                if (!double.IsFinite(value)) return candidate.Fail(Holds(column));
                values.Add(value);
            }
            else if (IsBlank(cell) || (cell.Any(char.IsAsciiDigit) && !NumberStyle.IsMissing(cell)))
            {
                unfilled.Add(column);
            }
            else
            {
                Warn($"{Holds(column)}, so the design counts as failed.");
                return candidate.Fail(Holds(column));
            }
        }

        int objectives = problem.Objectives.Length;
        if (unfilled.Count == 0) return candidate.Complete([.. values[..objectives]], [.. values[objectives..]]);
        if (columns.Results.Any(column => !IsBlank(table.Text(column))))
            Warn($"{Holds(unfilled[0])}, so the design counts as still out. Give it a plain number.");
        return null;
    }

    /// <summary>In a lab's table, a column named "error" may as well hold a margin, or say "no".</summary>
    private static bool IsFailure(string error) =>
        !IsBlank(error) && !NumberStyle.IsNumber(error)
        && error.ToUpperInvariant() is not ("NO" or "NONE" or "FALSE" or "OK");

    private string Holds(int column)
    {
        string content = table[column].IsEmpty ? "empty" : InputException.Quote(table[column]);
        return $"'{table.NameOf(column)}' is {content}";
    }

    private void Warn(string message) => warnings.Add($"{table.Place}: {message}");
}
