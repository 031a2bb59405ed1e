using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>What a row of a table stands for. Only a feasible one is a point.</summary>
internal enum RowState
{
    Feasible,
    Infeasible,
    Failed,
    Unfinished,
}

/// <summary>What a table's columns and rows mean, as the program that wrote it lays them out.</summary>
internal abstract class Layout(Table table)
{
    protected Table Table => table;

    /// <summary>The objectives' columns, counted from 0, for a user who names none.</summary>
    public abstract IReadOnlyList<int> Objectives();

    /// <summary>What the table's current row stands for, when these columns are the objectives.</summary>
    public abstract RowState StateOfRow(int[] objectives);

    public virtual bool IsMaximized(int column) => false;

    public virtual bool IsCategorical(int column) => table.Kinds[column] == ColumnKind.Labels;

    public virtual string? UnitOf(int column) => null;

    /// <summary>What a column holds, if it is not taken for an objective.</summary>
    public abstract ColumnRole RoleOf(int column);

    /// <summary>The declaration of a variable's column; null where the table comes with none.</summary>
    public virtual Variable? VariableOf(int column) => null;

    /// <summary>The feasible values of a result's column, as far as they are declared.</summary>
    public virtual Limits LimitsOf(int column) => Limits.None;

    /// <summary>What a cell of the current row stands for, if it is written in a code; otherwise null.</summary>
    public virtual string? Decoded(int column) => null;

    /// <summary>Tells the user what the file leaves open, once its objectives are settled.</summary>
    public virtual void NoteAssumptions(int[] objectives, ColumnChoice choice) { }

    /// <summary>Whether a cell of the current row is empty, NaN, or a word for a missing number.</summary>
    protected bool IsMissing(int column) =>
        table[column].IsEmpty
        || NumberStyle.IsMissing(table[column])
        || table[column].Equals("failed", StringComparison.OrdinalIgnoreCase)
        || (table.TryNumber(column, out double value) && double.IsNaN(value));
}
