namespace MoeaKit.Runner.Files;

/// <summary>What a worksheet shows: the rows that hold anything, from the top.</summary>
internal sealed record Sheet(string Name, bool IsHidden, IReadOnlyList<SheetRow> Rows);

/// <summary>The cells of a row that hold anything, from the left. Rows count from 1, as on screen.</summary>
internal sealed record SheetRow(int Number, IReadOnlyList<SheetCell> Cells)
{
    /// <summary>Whether its numbers are all totals or averages of the rows above or below.</summary>
    public bool IsSummary =>
        Cells.Any(IsTotal) && Cells.All(cell => IsTotal(cell) || (!cell.IsNumber && cell.Formula is null));

    /// <summary>Whether a formula has something to work on, but no saved value.</summary>
    public bool IsUncalculated => Cells.Any(cell => cell.IsUncalculated && !AwaitsInput(cell.Column, given: []));

    public SheetCell? this[int column] => Cells.FirstOrDefault(cell => cell.Column == column);

    /// <summary>
    /// Whether a cell is a formula whose inputs in this row are all still empty, so that its 0 or its error is no
    /// result. The <paramref name="given"/> columns are not counted as inputs.
    /// </summary>
    public bool AwaitsInput(int column, IReadOnlyCollection<int> given)
    {
        if (this[column]?.Formula is null)
            return false;
        HashSet<int> seen = [.. given, column];
        Stack<int> inputs = new(InputsOf(column));
        bool hasEmptyInput = false;
        while (inputs.TryPop(out int input))
        {
            if (!seen.Add(input))
                continue;
            int[] further = InputsOf(input);
            if (further.Length == 0 && this[input] is { Text.Length: > 0 })
                return false;
            hasEmptyInput |= further.Length == 0;
            foreach (int next in further)
                inputs.Push(next);
        }
        return hasEmptyInput;
    }

    private static bool IsTotal(SheetCell cell) => cell.Formula is { SumsUpItsColumn: true };

    private int[] InputsOf(int column) => this[column]?.Formula?.InputsInRow(column) ?? [];
}

/// <summary>A cell's value as text; for a formula, the value that was saved with it. Columns count from 0.</summary>
internal sealed record SheetCell(int Column, string Text, bool IsNumber, Formula? Formula)
{
    /// <summary>Whether it is a formula that was written by a program which does not calculate.</summary>
    public bool IsUncalculated { get; init; }
}
