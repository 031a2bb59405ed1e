using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Storing;

/// <summary>Solutions as CSV: a header, then a row for each with its objectives, constraints and variables.</summary>
internal static class FrontFile
{
    public static void Write(string path, Problem problem, IEnumerable<Solution> solutions) =>
        WholeFile.Write(path, writer => CsvRows.WriteSolutions(writer, problem, solutions));

    /// <summary>
    /// With a last column for the solutions' folders, if they have any and the problem leaves that name free.
    /// </summary>
    public static void Write(string path, Problem problem, IReadOnlyList<Solution> solutions, string[]? folders)
    {
        string[] header = [.. SolutionCsv.Header(problem)];
        if (folders is null || header.Contains(FrontFolders.Column))
        {
            Write(path, problem, solutions);
            return;
        }
        var rows = solutions.Zip(folders, (solution, folder) => SolutionCsv.Row(solution).Append(folder));
        Csv.Write(path, [.. header, FrontFolders.Column], rows);
    }

    public static IReadOnlyList<Solution> Read(string path, Problem problem)
    {
        const string Cure = ResultsFolder.Cure;
        string[] header = [.. SolutionCsv.Header(problem)];
        int width = header.Length;
        string[] first = Csv.Read(path).Select(row => row.Cells).FirstOrDefault([]);
        if (first.Length > width)
            header = [.. header, FrontFolders.Column];
        if (!first.SequenceEqual(header))
            throw new Place(path, 1).Error($"the header is not that of this problem. {Cure}");

        int objectives = problem.Objectives.Length;
        int values = objectives + problem.Constraints.Length;
        var solutions = new List<Solution>();
        foreach ((string[] cells, Place place) in Csv.Read(path).Skip(1))
        {
            if (cells.Length != header.Length)
                throw place.Error($"this row has {cells.Length} cells, and the header {header.Length}. {Cure}");
            double[] numbers =
            [
                .. cells[..values]
                    .Select(
                        (cell, i) =>
                            Numbers.TryParse(cell, out double value)
                            && (double.IsFinite(value) || problem.IsRecorded(i))
                                ? value
                                : throw place.Error($"{InputException.Quote(cell)} is not a number. {Cure}")
                    ),
            ];
            double[] design = DesignText.Parse(problem.Space, cells[values..width], place);
            var candidate = new Candidate(problem, solutions.Count + 1, design);
            solutions.Add(candidate.Complete(numbers.AsSpan(..objectives), numbers.AsSpan(objectives..)));
        }
        return solutions;
    }
}
