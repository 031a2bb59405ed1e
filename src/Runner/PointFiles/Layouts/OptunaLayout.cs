using System.Text.RegularExpressions;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>The table of Optuna's <c>Study.trials_dataframe()</c>.</summary>
internal sealed partial class OptunaLayout : Layout
{
    private readonly int state;
    private readonly int constraints;

    public OptunaLayout(Table table)
        : base(table)
    {
        string[] names = NamesIn(table);
        state = Array.IndexOf(names, "state");

        // With multi_index, a second line of the header names the attributes.
        if (names.Contains("system_attrs") && table.Next())
            names = [.. names.Select((name, column) => $"{name}_{table.Text(column)}")];
        constraints = Array.IndexOf(names, "system_attrs_constraints");
    }

    /// <summary>Users choose which columns it has, and any one of its names might be in another table too.</summary>
    public static bool Fits(Table table) =>
        NamesIn(table).Any(IsValue) && NamesIn(table).Select(KindOf).OfType<string>().Distinct().Count() >= 2;

    public override IReadOnlyList<int> Objectives() =>
        [.. NamesIn(Table).Index().Where(column => IsValue(column.Item)).Select(column => column.Index)];

    public override RowState StateOfRow(int[] objectives)
    {
        // A pruned trial has the last value that it reported.
        string word = state < 0 ? "COMPLETE" : Table.Text(state).ToUpperInvariant();
        if (word.Contains("FAIL"))
            return RowState.Failed;
        if (!word.Contains("COMPLETE") || Array.TrueForAll(objectives, IsMissing))
            return RowState.Unfinished;
        return constraints < 0 || MeetsConstraints() ? RowState.Feasible : RowState.Infeasible;
    }

    public override ColumnRole RoleOf(int column) =>
        Table.Header![column].Split('_')[0] switch
        {
            "params" => ColumnRole.Variable,
            "value" or "values" or "user" => ColumnRole.Output,
            _ => ColumnRole.Label,
        };

    public override void NoteAssumptions(int[] objectives, ColumnChoice choice)
    {
        if (!choice.LeavesGoalsOpen)
            return;
        Table.Note(
            $"minimising {Table.Describe([.. objectives])}, as Optuna's table does not hold the study's "
                + "directions. --maximize names any to maximise."
        );
    }

    private static string[] NamesIn(Table table) => [.. (table.Header ?? []).Select(name => name.ToLowerInvariant())];

    private static bool IsValue(string name) => name.Split('_')[0] is "value" or "values";

    private static string? KindOf(string name) =>
        name.Split('_')[0] is "number" or "state" or "params" or "datetime" ? name.Split('_')[0] : null;

    /// <summary>A number in Python's text for a tuple or a list, where NumPy 2 writes one as np.float64(0.5).</summary>
    [GeneratedRegex(@"(?<=^|[\s,(\[])[^\s,()\[\]]+(?=$|[\s,)\]])")]
    private static partial Regex Items();

    /// <summary>As in Optuna, every value must be 0 or less, and a trial that has none is infeasible.</summary>
    private bool MeetsConstraints() =>
        !IsMissing(constraints)
        && Items()
            .Matches(Table.Text(constraints))
            .All(item =>
                Numbers.TryParse(item.ValueSpan, out double value)
                    ? value <= 0
                    : throw Table.Refuse(constraints, "which is not a list of numbers. Correct it, or remove the row.")
            );
}
