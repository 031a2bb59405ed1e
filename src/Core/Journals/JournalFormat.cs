using System.Globalization;
using CsvHelper;

namespace MoeaKit.Core;

/// <summary>
/// A journal's lines: a header, then for each entry its id, objectives, constraints, variables, restarts and error, and
/// in a results folder its seconds. An ask has no results and no error.
/// </summary>
internal sealed class JournalFormat(Problem problem, bool hasSeconds)
{
    private const int MaxErrorLength = 500;
    private static readonly CsvWriterOptions Lines = new() { NewLine = "\n", BufferSize = 4096 };

    private readonly int results = problem.Objectives.Length + problem.Constraints.Length;

    public string[] Header { get; } = HeaderOf(problem, hasSeconds);

    public bool HasSeconds => hasSeconds;

    private int RestartsColumn => 1 + results + problem.Space.Length;

    /// <summary>The format that has this header; null if it is of another problem.</summary>
    public static JournalFormat? Of(string[] header, Problem problem) =>
        new JournalFormat[] { new(problem, false), new(problem, true) }.FirstOrDefault(format =>
            header.SequenceEqual(format.Header)
        );

    public static byte[] Encode(params IEnumerable<string[]> rows)
    {
        using var bytes = new MemoryStream();
        using (var csv = CsvWriter.Create(bytes, Lines, leaveOpen: true))
        {
            foreach (string[] row in rows)
                csv.WriteRecord(Array.ConvertAll(row, SolutionCsv.Guarded));
        }
        return bytes.ToArray();
    }

    public string[] Row(Candidate ask, int restarts)
    {
        IEnumerable<string> design = ask.Variables.Select((value, i) => problem.Space.Slots[i].Format(value));
        return Row(ask.Id, [.. Enumerable.Repeat("", results), .. design], restarts, error: "", seconds: null);
    }

    public string[] Row(Solution solution, int restarts, double? seconds) =>
        Row(
            solution.Id,
            SolutionCsv.Row(solution),
            restarts,
            solution.IsFailed ? OneLine(solution.Error) : "",
            seconds
        );

    /// <summary>Null if the line is damaged.</summary>
    public JournalEntry? Parse(string[] cells)
    {
        if (cells.Length != Header.Length)
            return null;
        if (!long.TryParse(cells[0], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long id))
            return null;
        if (!int.TryParse(cells[RestartsColumn], NumberStyles.None, CultureInfo.InvariantCulture, out int restarts))
            return null;

        // No cell has a line feed in it, so one comes of a stray quote that has swallowed the lines below.
        if (cells[RestartsColumn..].Any(cell => cell.Contains('\n')))
            return null;

        string error = cells[RestartsColumn + 1];
        bool isAsk = id > 0 && error.Length == 0 && cells.Skip(1).Take(results).All(cell => cell.Length == 0);
        double[] values = new double[results];
        double[] design = new double[problem.Space.Length];
        if (!isAsk && error.Length == 0 && !TryParseResults(cells.AsSpan(1), values))
            return null;
        if (!TryParseDesign(cells.AsSpan(1 + results), design))
            return null;

        var candidate = new Candidate(problem, id, design);
        if (!candidate.Variables.AsSpan().SequenceEqual(design))
            return new(id, restarts, isAsk, null, null);
        if (isAsk)
            return new(id, restarts, isAsk, candidate, null);
        int objectives = problem.Objectives.Length;
        Solution solution =
            error.Length > 0
                ? candidate.Fail(error)
                : candidate.Complete(values.AsSpan(..objectives), values.AsSpan(objectives..));
        return new(id, restarts, isAsk, candidate, solution);
    }

    private static string[] HeaderOf(Problem problem, bool hasSeconds)
    {
        string[] header = ["evaluation", .. SolutionCsv.Header(problem), "restarts", "error"];
        if (!hasSeconds)
            return header;
        return [.. header, header.Contains("seconds") ? "evaluation seconds" : "seconds"];
    }

    private static string OneLine(string error) =>
        string.IsNullOrWhiteSpace(error)
            ? "failed"
            : string.Concat(error.EnumerateRunes().Take(MaxErrorLength)).ReplaceLineEndings(" ");

    private static bool TryParseNumber(string cell, out double value) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static bool TryParseResults(ReadOnlySpan<string> cells, double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!TryParseNumber(cells[i], out values[i]))
                return false;
        }
        return true;
    }

    private bool TryParseDesign(ReadOnlySpan<string> cells, double[] design)
    {
        for (int i = 0; i < design.Length; i++)
        {
            Variable variable = problem.Space.Slots[i];
            if (variable.Kind == VariableKind.Choice)
                design[i] = variable.Values.IndexOf(cells[i]);
            else if (!TryParseNumber(cells[i], out design[i]))
                return false;
        }
        return true;
    }

    private string[] Row(long id, IEnumerable<string> cells, int restarts, string error, double? seconds)
    {
        string[] row =
        [
            id.ToString(CultureInfo.InvariantCulture),
            .. cells,
            restarts.ToString(CultureInfo.InvariantCulture),
            error,
        ];
        return hasSeconds ? [.. row, seconds?.ToString("0.######", CultureInfo.InvariantCulture) ?? ""] : row;
    }
}
