using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Parser;

namespace MoeaKit.Runner.Files;

/// <summary>A formula in R1C1 notation, which is the same in every cell that it is copied to.</summary>
/// <param name="Text">Empty for one that could not be parsed.</param>
/// <param name="TableColumns">Where the columns of the sheet's tables are, by name.</param>
internal sealed partial record Formula(string Text, IReadOnlyDictionary<string, int> TableColumns)
{
    public bool SumsUpItsColumn => RangeOfOwnColumn().IsMatch(Text);

    public static Formula Parse(string a1, CellAddress at, IReadOnlyDictionary<string, int> tableColumns)
    {
        try
        {
            return new(FormulaConverter.ToR1C1(a1, at.Row, at.Column + 1), tableColumns);
        }
        catch (ParsingException)
        {
            return new("", tableColumns);
        }
    }

    /// <summary>As a file holds it in the given cell.</summary>
    public string At(CellAddress cell) => FormulaConverter.ToA1(Text, cell.Row, cell.Column + 1);

    /// <summary>The columns of its own row that it reads, when it stands in the given one.</summary>
    public int[] InputsInRow(int column)
    {
        IEnumerable<int> plain = CellsOfOwnRow().Matches(Text).SelectMany(match => Span(match, ColumnAt));
        IEnumerable<int> named = CellsOfOwnTableRow().Matches(Text).SelectMany(match => Span(match, ColumnNamed));
        return [.. plain.Concat(named)];

        int ColumnNamed(string name) => TableColumns.GetValueOrDefault(name, column);

        int ColumnAt(string position) =>
            position switch
            {
                "" => column,
                ['[', .. var offset, ']'] => column + int.Parse(offset, CultureInfo.InvariantCulture),
                _ => int.Parse(position, CultureInfo.InvariantCulture) - 1,
            };
    }

    private static IEnumerable<int> Span(Match range, Func<string, int> columnOf)
    {
        int[] ends = [.. range.Groups["end"].Captures.Select(end => columnOf(end.Value))];
        return Enumerable.Range(ends.Min(), ends.Max() - ends.Min() + 1);
    }

    // RC[-2], RC5 or RC[-3]:RC[-1], with no sheet's name before it.
    [GeneratedRegex(@"(?<![\w!:.""\[])RC(?<end>\[-?\d{1,5}\]|\d{0,5})(:RC(?<end>\[-?\d{1,5}\]|\d{0,5}))?(?![\w(\[:])")]
    private static partial Regex CellsOfOwnRow();

    // Trials[[#This Row],[mass]] or Trials[[#This Row],[first]:[last]].
    [GeneratedRegex(@"\[#This Row\], ?\[(?<end>[^\]]+)\](:\[(?<end>[^\]]+)\])?")]
    private static partial Regex CellsOfOwnTableRow();

    // R[-9]C:R[-1]C, or what a table's row of totals holds.
    [GeneratedRegex(@"(?<![\w!])R(\[-?\d+\]|\d+)C:R(\[-?\d+\]|\d+)C(?![\w\[])|^SUBTOTAL\(")]
    private static partial Regex RangeOfOwnColumn();
}
