namespace MoeaKit.Runner.Files;

/// <summary>
/// How a table writes its numbers. Most cells show their own decimal mark; 1,234 and 1.234 do not, and go by the
/// others. A mark is taken to group thousands only where the user says so, or a cell such as 1.234,5 proves it.
/// </summary>
internal sealed class NumberStyle(TableOptions options)
{
    private const string Spacers = " '\u00A0\u2009\u202F\u2019";

    private int points;
    private int commas;
    private bool groups = options.DecimalMark is not null;
    private bool hasOpenPoint;

    /// <summary>Whether numbers such as 1.234 were seen, and nothing that shows what their point means.</summary>
    public bool AssumesPoint => hasOpenPoint && Mark is null;

    public char? Mark =>
        options.DecimalMark
        ?? (
            commas > points ? ','
            : points > 0 ? '.'
            : null
        );

    /// <summary>Whether a cell is a number in any style.</summary>
    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        Numbers.TryParse(cell, out _) || Respell(cell, ',') is not null || Respell(cell, '.') is not null;

    /// <summary>Whether a cell is what R, JSON or a spreadsheet writes in place of a number.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell is "NA" or "N/A" or "null" or "#N/A" or "#DIV/0!" or "#VALUE!" or "#NUM!" or "#REF!" or "#NAME?";

    public void Learn(ReadOnlySpan<char> cell)
    {
        if (!cell.ContainsAny('.', ','))
            return;
        bool isPoint = Respell(cell, '.') is not null;
        bool isComma = Respell(cell, ',') is not null;
        if (isPoint == isComma)
        {
            hasOpenPoint |= isPoint && cell.Contains('.');
            return;
        }
        if (isPoint)
            points++;
        else
            commas++;
        groups |= cell.Contains(isPoint ? ',' : '.');
    }

    /// <summary>
    /// False if the cell is no number. Refuses one whose meaning is open, or that is at odds with the others.
    /// </summary>
    public bool TryRead(ReadOnlySpan<char> cell, Place place, int column, out double value)
    {
        if (Mark != ',' && Numbers.TryParse(cell, out value))
            return true;
        value = 0;
        return Plain(cell, place, column) is { } plain && Numbers.TryParse(plain, out value);
    }

    /// <summary>
    /// A number with a decimal point and no groups, or null for any other cell. Refuses as <see cref="TryRead"/> does.
    /// </summary>
    public string? Plain(ReadOnlySpan<char> cell, Place place, int column)
    {
        if (Mark != ',' && Numbers.TryParse(cell, out _))
            return cell.ToString();
        string? byPoint = Respell(cell, '.');
        string? byComma = Respell(cell, ',');
        if (byPoint == byComma)
            return byPoint;
        bool isOpen = byPoint is not null && byComma is not null;
        if (Mark is null && !isOpen)
            return byPoint ?? byComma;
        if (
            Mark is { } mark
            && (!isOpen || groups || cell.Contains(mark))
            && (mark == '.' ? byPoint : byComma) is { } plain
        )
            return plain;

        string holds = $"column {column + 1} holds {InputException.Quote(cell)}";
        if (!isOpen)
            throw place.Error(
                $"{holds}, but the file's decimal mark is a {(Mark == '.' ? "point" : "comma")}. "
                    + "Write all its numbers one way."
            );
        throw place.Error(
            $"{holds}, which is {byComma} with a decimal comma and {byPoint} with a decimal point. "
                + (
                    options.HasFlags
                        ? "Say which with --decimal comma or --decimal point."
                        : "Write it as one of those two."
                )
        );
    }

    private static string? Respell(ReadOnlySpan<char> cell, char mark)
    {
        if (cell.Length is 0 or > 128)
            return null;
        int sign = cell[0] is '+' or '-' or '\u2212' ? 1 : 0;
        int end = cell.IndexOf(mark) is >= 0 and int at ? at : cell.Length;
        ReadOnlySpan<char> whole = cell[sign..end];
        char other = mark == '.' ? ',' : '.';
        if (cell[end..].Contains(other))
            return null;

        int first = 0;
        while (first < whole.Length && whole[first] != other && !Spacers.Contains(whole[first]))
            first++;
        bool isGrouped = first < whole.Length;
        if (isGrouped && (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0))
            return null;
        Span<char> plain = stackalloc char[cell.Length];
        int length = 0;
        for (int i = 0; i < cell.Length; i++)
        {
            bool isInGroups = isGrouped && i >= sign && i < end;
            if (isInGroups && (end - i) % 4 == 0)
            {
                if (cell[i] != whole[first])
                    return null;
            }
            else if (isInGroups && !char.IsAsciiDigit(cell[i]))
                return null;
            else
                plain[length++] = i == end ? '.' : cell[i];
        }
        // "1," is a number and its separator.
        return cell[^1] != ',' && Numbers.TryParse(plain[..length], out _) ? plain[..length].ToString() : null;
    }
}
