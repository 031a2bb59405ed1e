using System.Globalization;
using MoeaKit.Core;

namespace MoeaKit.Runner.Reporting;

/// <summary>Solutions for people to read: their results and first variables, with units, and choices by name.</summary>
internal static class SolutionTips
{
    private const int MaxColumns = 40;

    public static Tips Of(string heading, Problem problem, IEnumerable<Solution> solutions)
    {
        string?[] units =
        [
            .. problem.Objectives.Select(objective => objective.Unit),
            .. problem.Constraints.Select(constraint => constraint.Unit),
            .. problem.Space.Slots.Select(slot => slot.Unit),
        ];
        string[] names = [.. SolutionCsv.Header(problem).Zip(units, PlotAxis.WithRemark)];
        int shown = Math.Min(names.Length, problem.Objectives.Length + MaxColumns);
        return new(
            shown < names.Length ? Invariant($"{heading} (the first {shown} of {names.Length:N0} columns)") : heading,
            names[..shown],
            [.. solutions.Select(solution => Cells(problem, solution).Take(shown).ToArray())]
        );
    }

    public static string Number(double value) =>
        value.ToString(Math.Abs(value) is >= 1e6 and < 1e12 ? "F0" : "g6", CultureInfo.InvariantCulture);

    /// <summary>A value and its unit, as a sentence gives it.</summary>
    public static string Quantity(double value, string? unit) => $"{Number(value)} {unit}".TrimEnd();

    private static IEnumerable<string> Cells(Problem problem, Solution solution) =>
        solution
            .Objectives.Concat(solution.Constraints)
            .Select(value => double.IsNaN(value) ? "-" : Number(value))
            .Concat(problem.Space.Slots.Zip(solution.Variables, Cell));

    private static string Cell(Variable slot, double value) =>
        slot is { Kind: VariableKind.Real or VariableKind.Shares, Step: null } ? Number(value) : slot.Format(value);
}
