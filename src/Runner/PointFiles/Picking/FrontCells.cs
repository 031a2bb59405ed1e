using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>
/// All the cells of a front. Past the first million, a number keeps its value but not its spelling, which would take
/// several times the room.
/// </summary>
internal sealed class FrontCells(string source, int width)
{
    private const int SpelledCells = 1_000_000;

    private readonly List<double> values = [];
    private readonly List<int> lines = [];
    private readonly List<string>[] words = new List<string>[width];

    public int Count => lines.Count;

    /// <summary>Keeps the table's current row.</summary>
    public void Add(Table table, Layout layout)
    {
        for (int column = 0; column < width; column++)
        {
            string? text = layout.Decoded(column);
            if (text is null && (table.Kinds[column] != ColumnKind.Numbers || layout.IsCategorical(column)))
                text = table.Text(column);
            double value;
            bool isNumber = text is null ? table.TryNumber(column, out value) : Numbers.TryParse(text, out value);
            values.Add(isNumber ? value : double.NaN);
            if (isNumber && values.Count > SpelledCells && !layout.IsCategorical(column))
                continue;
            List<string> texts = words[column] ??= [];
            while (texts.Count < lines.Count)
                texts.Add("");
            texts.Add(text ?? table.Plain(column));
        }
        lines.Add(table.Place.Line);
    }

    public Place PlaceOf(int row) => new(source, lines[row]);

    public double Value(int row, int column) => values[row * width + column];

    public string Text(int row, int column) =>
        words[column] is { } texts && row < texts.Count && (texts[row].Length > 0 || double.IsNaN(Value(row, column)))
            ? texts[row]
            : Numbers.Format(Value(row, column));
}
