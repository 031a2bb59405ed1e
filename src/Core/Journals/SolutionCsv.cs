using System.Globalization;

namespace MoeaKit.Core;

/// <summary>
/// The cells that journals and front files share: a solution's objectives, constraints and variables.
/// </summary>
internal static class SolutionCsv
{
    public static IEnumerable<string> Header(Problem problem) =>
        [.. problem.Objectives.Select(o => o.Name), .. problem.Constraints.Select(c => c.Name), .. problem.Space.Names];

    public static IEnumerable<string> Row(Solution solution) =>
        solution
            .Objectives.Concat(solution.Constraints)
            .Select(value => solution.IsFailed ? "" : value.ToString(CultureInfo.InvariantCulture))
            .Concat(solution.Variables.Select((value, i) => solution.Problem.Space.Slots[i].Format(value)));

    /// <summary>
    /// An apostrophe keeps a spreadsheet from running text as a formula. CsvHelper's own guard cannot be undone for
    /// text that starts with one.
    /// </summary>
    public static string Guarded(string cell) => NeedsGuard(cell) ? "'" + cell : cell;

    public static string Unguarded(string cell) => cell.StartsWith('\'') && NeedsGuard(cell[1..]) ? cell[1..] : cell;

    private static bool NeedsGuard(string cell) =>
        cell.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] text
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
}
