using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>A result or .pf file of MOEA Framework. Before version 5, it holds only feasible solutions.</summary>
internal sealed class MoeaLayout : Layout
{
    private readonly MoeaHeader moea;
    private readonly int firstObjective;
    private readonly (int Column, Predicate<double>? IsMet)[] constraints;

    public MoeaLayout(Table table)
        : base(table)
    {
        moea = table.Moea;
        firstObjective = moea.FirstObjective(table.Width, table.File);
        int first = firstObjective + moea.Objectives;
        constraints = [.. Enumerable.Range(0, table.Width - first).Select(k => (first + k, moea.Constraint(k)))];
    }

    public override IReadOnlyList<int> Objectives()
    {
        if (Table.Width > moea.Objectives)
        {
            Table.Note(
                Invariant($"taking columns {firstObjective + 1} to {firstObjective + moea.Objectives} ")
                    + "as the objectives, as its comments declare."
            );
        }
        return [.. Enumerable.Range(firstObjective, moea.Objectives)];
    }

    public override RowState StateOfRow(int[] objectives)
    {
        if (Array.Exists(objectives, IsMissing))
            return RowState.Failed;
        foreach ((int column, Predicate<double>? isMet) in constraints)
        {
            if (!Table.TryNumber(column, out double value))
                throw Table.Refuse(column, "but should be a constraint's value. Correct it, or remove the row.");

            // MOEA Framework takes a constraint that was never set as met.
            if (!double.IsNaN(value) && isMet?.Invoke(value) == false)
                return RowState.Infeasible;
        }
        return RowState.Feasible;
    }

    public override bool IsMaximized(int column) => moea.IsMaximized(column - firstObjective);

    public override ColumnRole RoleOf(int column) =>
        column < firstObjective ? ColumnRole.Variable : ColumnRole.Constraint;

    public override string? Decoded(int column) =>
        column < firstObjective ? moea.IntegerIn(Table[column], column, Table.Place) : null;

    public override void NoteAssumptions(int[] objectives, ColumnChoice choice)
    {
        List<int> maximized = [.. objectives.Where(IsMaximized)];
        if (choice.LeavesGoalsOpen && maximized.Count > 0)
        {
            Table.Note(
                $"maximising {Table.Describe(maximized)}, as its comments declare. "
                    + "If the values are stored negated, remove those comments."
            );
        }

        List<int> unknown = [.. constraints.Where(each => each.IsMet is null).Select(each => each.Column)];
        if (unknown.Count > 0)
            Table.Note($"{Table.Describe(unknown)} cannot be checked: the kind of constraint is the problem's own.");
    }
}
