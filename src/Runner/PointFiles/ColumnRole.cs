namespace MoeaKit.Runner.PointFiles;

/// <summary>What a column of a table of designs holds.</summary>
internal enum ColumnRole
{
    Objective,
    Constraint,
    Output,
    Variable,

    /// <summary>Something about the row, such as its number, its date or its error.</summary>
    Label,
}
