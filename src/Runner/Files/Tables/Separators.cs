namespace MoeaKit.Runner.Files;

/// <summary>Finds what splits a table's rows.</summary>
internal static class Separators
{
    /// <summary>The separator that a spreadsheet's "sep=;" line declares, or null for any other line.</summary>
    public static char? Declared(ReadOnlySpan<char> line)
    {
        line = line.TrimStart('"');
        return
            line.Length is >= 5 and <= 80
            && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && !char.IsLetterOrDigit(line[4])
            ? line[4]
            : null;
    }

    /// <summary>
    /// The first of semicolon, tab, bar and comma that splits as many of the rows well as any other does; else a space.
    /// </summary>
    public static char Of(List<string> rows, char? decimalMark)
    {
        var cells = new Cells();
        foreach (bool needsNumber in (bool[])[true, false])
        {
            char best = ' ';
            int most = 0;
            foreach (char separator in ";\t|, ")
            {
                int count = 0;
                foreach (string row in rows)
                {
                    bool mayFit =
                        separator == ' '
                        || (row.Contains(separator) && (separator != decimalMark || row.Contains('"')));
                    if (mayFit && Fits(cells.Split(row, separator), separator, row, needsNumber))
                        count++;
                }
                if (count > most)
                {
                    best = separator;
                    most = count;
                }
            }
            if (most > 0)
                return best;
        }
        return ' ';
    }

    private static bool Fits(Cells cells, char separator, string row, bool needsNumber)
    {
        if (separator == ' ' && cells.Count < 2)
            return needsNumber && cells.Count == 1 && Numbers.TryParse(cells[0], out _);
        bool hasNumber = false;
        for (int i = 0; i < cells.Count; i++)
        {
            // Outside semicolons and quotes, "1 234" is two numbers.
            bool mayGroup = separator == ';' || row.Contains('"');
            if (NumberStyle.IsNumber(cells[i]) && (mayGroup || !cells[i].Contains(' ')))
                hasNumber = true;
            else if (!mayGroup && HoldsOnlyNumbers(cells[i]))
                return false;
        }
        return hasNumber || !needsNumber;
    }

    /// <summary>
    /// Whether a cell is numbers with separators left between them, as when a row is split at the wrong one.
    /// </summary>
    private static bool HoldsOnlyNumbers(ReadOnlySpan<char> cell)
    {
        foreach (Range piece in cell.SplitAny(" \t,;"))
        {
            if (!cell[piece].IsEmpty && !Numbers.TryParse(cell[piece], out _))
                return false;
        }
        return !cell.IsEmpty;
    }
}
