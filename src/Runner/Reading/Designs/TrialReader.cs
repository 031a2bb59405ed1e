using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>
/// Reads a table of designs and their results, as a lab keeps it or as an earlier run wrote it. A row that cannot be
/// used in full gets a warning and not an error, since one slip should not hold up all the others.
/// </summary>
internal sealed class TrialReader(Table table, KnownColumns columns, Problem problem, List<string> warnings)
{
    /// <summary>A file that is not there has no trials yet.</summary>
    public static TrialTable Read(string path, Problem problem)
    {
        if (!Path.Exists(path))
            return TrialTable.Empty;
        string[] names = [.. SolutionCsv.Header(problem)];
        List<string> warnings = [];
        using var table = Table.Open(
            path,
            new TableOptions
            {
                Names = names,
                WantsNames = words => !names.Except(words, StringComparer.OrdinalIgnoreCase).Any(),
                AllowsShortRows = true,
                IsKeptByHand = true,
                Note = warnings.Add,
            }
        );
        if (table.Header is { } header)
            return new TrialReader(table, KnownColumns.In(header, problem, table.File), problem, warnings).Read();
        if (!table.Next())
            return TrialTable.Empty;
        string example = string.Join(',', names.Take(8)) + (names.Length > 8 ? ",..." : "");
        throw table.File.Error($"it has no header. Start it with a line that names its columns, like '{example}'.");
    }

    /// <summary>Whether a cell is empty, or holds what R, a spreadsheet or a person puts for "not yet".</summary>
    private static bool IsBlank(string cell) =>
        cell is "" or "-" or "–" or "—" or "?"
        || cell.ToUpperInvariant() is "NA" or "N/A" or "#N/A" or "NULL" or "TBD" or "PENDING";

    /// <summary>In a lab's table, a column named "error" may as well hold a margin, or say "no".</summary>
    private static bool IsFailure(string error) =>
        !IsBlank(error)
        && !NumberStyle.IsNumber(error)
        && error.ToUpperInvariant() is not ("NO" or "NONE" or "FALSE" or "OK");

    private TrialTable Read()
    {
        List<LabTrial> trials = [];
        AppendPoint end = new(After: table.Place.Line, HasModel: false, columns.All);
        int lineOfUnits = table.Place.Line + 1;
        while (table.Next())
        {
            bool hasDesign = Array.TrueForAll(columns.Variables, column => !IsBlank(table.Text(column)));
            // A row may be only numbered, or hold only a remark, or the formulas for a trial to come.
            if (!hasDesign && !columns.All.Any(IsTyped))
                continue;
            if (hasDesign || table.Place.Line == lineOfUnits)
                end = end with { After = table.Place.Line };
            if (table.Place.Line == lineOfUnits && UnitsRow.IsAt(table, columns.All, problem.Space))
                continue;
            if (ReadDesign() is not { } trial)
                continue;
            trials.Add(WithResults(trial));
            end = end with { After = table.Place.Line, HasModel = true };
        }
        return new TrialTable(trials, warnings, new TrialLayout(table.Form, columns, end));
    }

    private bool IsTyped(int column) => !IsBlank(table.Text(column)) && table.SheetRow?[column]?.Formula is null;

    /// <summary>A formula of the design and a measurement shows 0 or an error until it has both.</summary>
    private string ResultIn(int column) =>
        table.SheetRow?.AwaitsInput(column, given: columns.Variables) == true ? "" : table.Text(column);

    private LabTrial? ReadDesign()
    {
        DesignSpace space = problem.Space;
        string[] cells = [.. columns.Variables.Select((column, i) => VariableIn(column, space.Slots[i]))];
        if (Array.IndexOf(cells, "") is >= 0 and int empty)
        {
            Warn($"'{space.Names[empty]}' is empty, so the row is left out.");
            return null;
        }

        double[]? written = null;
        try
        {
            written = DesignText.AsWritten(space, cells, table.Place);
            return new LabTrial(table.Place, DesignText.Parse(space, cells, table.Place), []);
        }
        catch (InputException error)
        {
            if (written is not null && CanBeModelled(written))
                return new LabTrial(table.Place, written, []) { Objection = error.Message };
            warnings.Add($"{error.Message} The row is left out.");
            return null;
        }
    }

    private string VariableIn(int column, Variable slot) =>
        slot.Values.Contains(table.Text(column)) ? table.Text(column) : table.Plain(column);

    /// <summary>A value further outside its bounds than they are apart is more likely a slip of the finger.</summary>
    private bool CanBeModelled(double[] design) =>
        design
            .Zip(problem.Space.Slots)
            .All(each =>
            {
                (double value, Variable slot) = each;
                Func<double, double> along = slot.IsLogScale ? Math.Log : plain => plain;
                double range = along(slot.Max) - along(slot.Min);
                return along(value) >= along(slot.Min) - range && along(value) <= along(slot.Max) + range;
            });

    private LabTrial WithResults(LabTrial design)
    {
        LabTrial trial = design with { Values = [.. columns.Results.Select(NumberIn)] };
        string error = columns.Error is { } errorColumn ? table.Text(errorColumn) : "";
        if (IsFailure(error))
            return trial with { Error = error };

        int[] needed = [.. columns.Results.Where((_, k) => !problem.IsRecorded(k)).OfType<int>()];
        int[] lacking = [.. needed.Where(column => double.IsNaN(NumberIn(column)))];
        foreach (int column in lacking.Where(SaysThatItFailed))
        {
            if (!table.TryNumber(column, out _))
                Warn($"{Holds(column)}, so the design counts as failed.");
            return trial with { Error = Holds(column) };
        }
        if (lacking.Length > 0 && needed.Any(IsTyped))
            Warn($"{Holds(lacking[0])}, so the design counts as still out. Give it a plain number.");
        return trial with { IsOut = lacking.Length > 0 };
    }

    /// <summary>NaN unless the cell holds a finite result.</summary>
    private double NumberIn(int? result)
    {
        if (result is not { } column || IsBlank(ResultIn(column)))
            return double.NaN;
        return table.TryNumber(column, out double value) && double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>A word such as nan or cracked does. Something like "5 kg" is a result that was mistyped.</summary>
    private bool SaysThatItFailed(int column)
    {
        string cell = ResultIn(column);
        if (IsBlank(cell))
            return false;
        return !cell.Any(char.IsDigit) || NumberStyle.IsMissing(cell) || NumberStyle.IsNumber(cell);
    }

    private string Holds(int column)
    {
        string content = ResultIn(column) is [_, ..] cell ? InputException.Quote(cell) : "empty";
        return $"'{table.NameOf(column)}' is {content}";
    }

    private void Warn(string message) => warnings.Add($"{table.Place}: {message}");
}
