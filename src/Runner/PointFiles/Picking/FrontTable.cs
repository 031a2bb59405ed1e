using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>A file's feasible designs with every cell kept, so that a chosen row can be shown whole.</summary>
internal sealed class FrontTable : DesignTable
{
    private readonly FrontCells cells;
    private readonly ColumnKind[] kinds;
    private readonly Layout layout;

    public FrontTable(ObjectiveTable front, FrontCells cells)
        : base(NamesIn(front.Table), front.Columns, new Signs(front.Maximized))
    {
        this.cells = cells;
        kinds = front.Table.Kinds;
        layout = front.Layout;
        File = front.Table.File;
    }

    public Place File { get; }

    public override int Count => cells.Count;

    /// <summary>The columns that have anything in them.</summary>
    public int[] Shown =>
        [.. Enumerable.Range(0, Names.Length).Where(i => kinds[i] != ColumnKind.Blank || Objectives.Contains(i))];

    public static FrontTable Read(string path, ColumnChoice choice, TableOptions options)
    {
        using var front = ObjectiveTable.Open(path, choice, options);
        Table table = front.Table;
        var cells = new FrontCells(table.File.Source, table.Width);
        double[] point = new double[front.Columns.Length];
        while (front.Next(point))
        {
            if (front.IsPoint && Array.TrueForAll(point, double.IsFinite))
                cells.Add(table, front.Layout);
        }
        if (cells.Count == 0)
            throw table.File.Error("every point in it has an infinite objective, so there is none to choose.");
        return new(front, cells);
    }

    public Place PlaceOf(int row) => cells.PlaceOf(row);

    public string? UnitOf(int column) => layout.UnitOf(column);

    public override double Value(int row, int column) => cells.Value(row, column);

    public override string Text(int row, int column) => cells.Text(row, column);

    public override bool IsCategorical(int column) => layout.IsCategorical(column);

    public override string Unknown(string word) => Spelling.Unknown("column", word, Names);

    private static string[] NamesIn(Table table) => [.. Enumerable.Range(0, table.Width).Select(table.NameOf)];
}
