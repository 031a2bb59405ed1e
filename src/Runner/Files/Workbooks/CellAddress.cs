using System.Globalization;

namespace MoeaKit.Runner.Files;

/// <summary>A cell's place: B7 is row 7 and column 1.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    public const int MaxRow = 1_048_576;

    private const int Letters = 26;
    private const int MaxLetters = 3;

    /// <exception cref="FormatException">It is not like B7.</exception>
    public static CellAddress Parse(string text)
    {
        string plain = text.Replace("$", "", StringComparison.Ordinal).ToUpperInvariant();
        int letters = plain.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > MaxLetters)
            throw new FormatException($"'{text}' is no cell's address.");
        int column = plain[..letters].Aggregate(0, (sum, letter) => sum * Letters + letter - 'A' + 1);
        return new(int.Parse(plain[letters..], CultureInfo.InvariantCulture), column - 1);
    }

    public override string ToString()
    {
        string letters = "";
        for (int rest = Column; rest >= 0; rest = rest / Letters - 1)
            letters = (char)('A' + rest % Letters) + letters;
        return Invariant($"{letters}{Row}");
    }
}

/// <summary>A block of cells, such as B2:D7.</summary>
internal readonly record struct CellRange(CellAddress First, CellAddress Last)
{
    public static CellRange Parse(string text)
    {
        string[] corners = text.Split(':');
        return new(CellAddress.Parse(corners[0]), CellAddress.Parse(corners[^1]));
    }

    public bool HasRow(int row) => First.Row <= row && row <= Last.Row;

    public bool HasColumn(int column) => First.Column <= column && column <= Last.Column;

    public CellRange DownTo(int row) => this with { Last = Last with { Row = Math.Max(row, Last.Row) } };

    public override string ToString() => First == Last ? $"{First}" : $"{First}:{Last}";
}
