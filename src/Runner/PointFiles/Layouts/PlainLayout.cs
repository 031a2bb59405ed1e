using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>A table from no known program, whose meaning is taken from its header and its contents.</summary>
internal sealed class PlainLayout(Table table) : Layout(table)
{
    private readonly int feasible = ColumnNamed(table, "FEASIBLE", "IS_FEASIBLE");
    private readonly int status = ColumnNamed(table, "STATUS", "STATE");

    /// <summary>The columns that were left out of the objectives for having no numbers in their first rows.</summary>
    private readonly List<int> labels = [];

    /// <summary>Whether there are names both like x1 and like f1.</summary>
    public static bool NumbersVariablesAndObjectives(string[] names) =>
        Array.Exists(names, name => IsNumbered(name, 'x')) && Array.Exists(names, name => IsNumbered(name, 'f'));

    public override IReadOnlyList<int> Objectives()
    {
        List<int> numbers = NumberColumns();
        if (Table.Header is { } header && NumbersVariablesAndObjectives([.. numbers.ConvertAll(i => header[i])]))
        {
            List<int> objectives = numbers.FindAll(column => IsNumbered(header[column], 'f'));
            Table.Note(
                $"taking {Table.Describe(objectives)} as the objectives, "
                    + "and the other columns as variables and constraints. --columns picks others."
            );
            return objectives;
        }
        if (Table.MayHaveBareIndex)
        {
            Table.Note(
                "taking column 1 as an objective, though it counts the rows. "
                    + "If it is an index, pick the objectives with --columns."
            );
        }

        // A front copied out of its results folder looks like any other table.
        if (Table.Header is null ? Table.HasProperties && numbers.Count > 0 : numbers.Count > 2)
        {
            Table.Note(
                $"taking all of {Table.Describe(numbers)} as objectives. If some are variables or constraints, "
                    + "pick the objectives with --columns; --maximize names any to maximise."
            );
        }
        return numbers;
    }

    public override RowState StateOfRow(int[] objectives)
    {
        foreach (int column in labels)
        {
            if (NumberStyle.IsNumber(Table[column]))
                throw Table.Refuse(column, "but has no numbers further up. Pick the objectives with --columns.");
        }
        if (Table.Header is null)
            return RowState.Feasible;
        if (Table.Kinds[0] == ColumnKind.Labels && WordIn(0) is "TOTAL" or "TOTALS" or "SUM" or "AVERAGE" or "MEAN")
            Table.Note($"taking the row '{Table.Text(0)}' as a design. If it sums up the others, remove it.");

        if (WordIn(status) is "FAILED" or "FAIL" or "ERROR")
            return RowState.Failed;
        if (WordIn(status) is "INFEASIBLE")
            return RowState.Infeasible;
        if (WordIn(feasible) is "FALSE" or "NO" or "0" or "0.0" && !objectives.Contains(feasible))
            return RowState.Infeasible;
        foreach (int column in objectives)
        {
            if (!IsMissing(column))
                return RowState.Feasible;
        }
        return Table[objectives[0]].IsEmpty ? RowState.Unfinished : RowState.Failed;
    }

    public override ColumnRole RoleOf(int column)
    {
        string name = Table.Header?[column].ToUpperInvariant() ?? "";
        bool isIndex = name is "ID" or "INDEX" || Table.Kinds[column] == ColumnKind.Index;
        if (isIndex || IsCount(name) || name is "ERROR" || column == feasible || column == status)
            return ColumnRole.Label;
        bool isNumbered = NumbersVariablesAndObjectives(Table.Header ?? []);
        return isNumbered && !IsNumbered(name, 'x') ? ColumnRole.Output : ColumnRole.Variable;
    }

    private static bool IsCount(string name) =>
        name is "SET" or "RUN" or "SEED" or "GENERATION" or "EVALUATION" or "EVALUATIONS";

    private static int ColumnNamed(Table table, params string[] names) =>
        Array.FindIndex(table.Header ?? [], name => names.Contains(name.ToUpperInvariant()));

    private static bool IsNumbered(string name, char letter) =>
        name.Length > 1 && char.ToLowerInvariant(name[0]) == letter && name.AsSpan(1).TrimStart("_0123456789").IsEmpty;

    private string WordIn(int column) => column < 0 ? "" : Table.Text(column).ToUpperInvariant();

    private List<int> NumberColumns()
    {
        List<int> numbers = [];
        List<int> others = [];
        for (int column = 0; column < Table.Width; column++)
        {
            ColumnKind kind = Table.Kinds[column];
            string name = Table.Header?[column].ToUpperInvariant() ?? "";
            if (kind == ColumnKind.Numbers && IsCount(name))
            {
                throw Table.File.Error(
                    $"{Table.Describe([column])} may be a count rather than an objective. "
                        + "Pick the objectives with --columns."
                );
            }
            if (kind is ColumnKind.Labels or ColumnKind.Blank)
                labels.Add(column);
            if (kind == ColumnKind.Numbers && name is not ("ID" or "INDEX") && column != feasible)
                numbers.Add(column);
            else if (kind != ColumnKind.Blank)
                others.Add(column);
        }
        if (numbers.Count > 0 && others.Count > 0)
        {
            Table.Note(
                $"left out {Table.Describe(others)}, taken for labels or row numbers. "
                    + "--columns picks the objectives."
            );
        }
        return numbers;
    }
}
