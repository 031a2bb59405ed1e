using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Commands;

/// <summary>Adds designs to the user's table of trials, as rows with empty results.</summary>
internal static class TrialAppender
{
    private const string NewSheet = "Trials";

    /// <summary>The row or line that each design got. Where there is no table yet, it starts one.</summary>
    public static int[] Append(GuardedFile file, TrialLayout? layout, Problem problem, IEnumerable<double[]> designs)
    {
        List<NewCell[]> rows = [];
        if (layout is null)
            rows.Add(HeaderOf(problem));
        int headers = rows.Count;
        layout ??= NewLayout(problem, file.Place.Source);
        rows.AddRange(designs.Select(design => CellsOf(design, problem.Space, layout.Columns)));

        (byte[] bytes, int[] numbers) = Table.IsWorkbook(file.Place.Source)
            ? AppendToWorkbook(file, layout, rows)
            : TextAppender.Append(file.Bytes, file.Place, layout.Form, layout.End, rows);
        file.Replace(bytes);
        return numbers[headers..];
    }

    private static (byte[], int[]) AppendToWorkbook(GuardedFile file, TrialLayout layout, List<NewCell[]> rows)
    {
        bool allowsMacros = file.Place.Source.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase);
        byte[] workbook = file.Bytes.Length > 0 ? file.Bytes : NewWorkbook.WithSheet(NewSheet, allowsMacros);
        return SheetAppender.Append(workbook, file.Place, layout.Form.Sheet, layout.End, rows);
    }

    /// <summary>The variables come first, as a trial is set up before it is measured.</summary>
    private static NewCell[] HeaderOf(Problem problem)
    {
        IEnumerable<string> results = SolutionCsv.Header(problem).SkipLast(problem.Space.Length);
        IEnumerable<string> names = problem.Space.Names.Concat(results);
        return [.. names.Select((name, column) => new NewCell(column, name, IsNumber: false))];
    }

    private static TrialLayout NewLayout(Problem problem, string path)
    {
        int[] all = [.. Enumerable.Range(0, SolutionCsv.Header(problem).Count())];
        char separator = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLS" or ".XLSB" or ".ODS" or ".NUMBERS" or ".JSON" or ".GZ" => throw new Place(path).Error(
                "this kind of file cannot be made. Name a .csv or .xlsx file."
            ),
            ".TSV" => '\t',
            _ => ',',
        };
        return new TrialLayout(
            new TableForm(all.Length, separator, DecimalMark: '.', Sheet: null),
            new KnownColumns([.. all[problem.Space.Length..]], Variables: all[..problem.Space.Length], Error: null),
            new AppendPoint(After: 0, HasModel: false, all)
        );
    }

    private static NewCell[] CellsOf(double[] design, DesignSpace space, KnownColumns columns) =>
        [
            .. design.Select(
                (value, i) =>
                {
                    string text = space.Slots[i].Format(value);
                    bool isNumber = Numbers.TryParse(text, out double number) && double.IsFinite(number);
                    // A choice named 007 or 1.50 would lose its name as a number.
                    isNumber &= space.Slots[i].Kind != VariableKind.Choice || Numbers.Format(number) == text;
                    return new NewCell(columns.Variables[i], text, isNumber);
                }
            ),
        ];
}
