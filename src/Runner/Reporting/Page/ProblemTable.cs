using MoeaKit.Core;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Reporting;

/// <summary>A problem as it was declared: its objectives, constraints, outputs and variables.</summary>
internal static class ProblemTable
{
    private const int MaxVariables = 100;
    private const int MaxValues = 20;

    public static TextTable Of(ProblemEntry entry)
    {
        Problem problem = entry.Problem;
        TextTable.Row[] rows =
        [
            .. problem.Objectives.Select(RowOf),
            .. problem.Constraints.Select(RowOf),
            .. problem.Variables.Take(MaxVariables).Select(RowOf),
        ];
        string[] notes =
            problem.Variables.Length > MaxVariables
                ? [Invariant($"These are the first {MaxVariables} of {problem.Variables.Length:N0} variables.")]
                : [];
        return new(entry.Label, [new("name"), new("what it is"), new("allowed values"), new("unit")], rows, notes);
    }

    private static TextTable.Row RowOf(Objective objective)
    {
        string role = objective.IsMaximized ? "maximised objective" : "minimised objective";
        return new([objective.Name, role, Range(objective.Min, objective.Max), objective.Unit ?? ""]);
    }

    private static TextTable.Row RowOf(Constraint constraint)
    {
        string role = constraint.IsRecorded ? "recorded output" : "constraint";
        return new([constraint.Name, role, Range(constraint.Min, constraint.Max), constraint.Unit ?? ""]);
    }

    private static TextTable.Row RowOf(Variable variable)
    {
        string kind = SettingValue.NameOf(variable.Kind);
        string role = variable.Count is { } count ? Invariant($"{count} {kind} variables") : $"{kind} variable";
        return new([variable.Name, role, ValuesOf(variable), variable.Unit ?? ""]);
    }

    private static string ValuesOf(Variable variable) =>
        variable.Kind switch
        {
            VariableKind.Choice => List(variable.Values),
            VariableKind.Ordered => List([.. variable.Numbers.Select(SolutionTips.Number)]),
            VariableKind.Shares => $"{List(variable.Values)}, summing to {SolutionTips.Number(variable.Max)}",
            VariableKind.Permutation => Invariant($"any order of {variable.Length} items"),
            _ => Range(variable.Min, variable.Max)
                + (variable.Step is { } step ? $", in steps of {SolutionTips.Number(step)}" : "")
                + (variable.IsLogScale ? ", searched on a log scale" : ""),
        };

    private static string List(IReadOnlyList<string> values) =>
        string.Join(", ", values.Take(MaxValues))
        + (values.Count > MaxValues ? Invariant($" and {values.Count - MaxValues:N0} more") : "");

    private static string Range(double min, double max) =>
        (double.IsFinite(min), double.IsFinite(max)) switch
        {
            (true, true) => $"{SolutionTips.Number(min)} to {SolutionTips.Number(max)}",
            (true, false) => $"at least {SolutionTips.Number(min)}",
            (false, true) => $"at most {SolutionTips.Number(max)}",
            (false, false) => "any",
        };
}
