using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

internal enum ColumnKind
{
    /// <summary>Holds a number, or something meant for one.</summary>
    Numbers,
    Labels,

    /// <summary>Counts the rows, as pandas and R do.</summary>
    Index,

    /// <summary>Has neither a name nor values.</summary>
    Blank,
}

/// <summary>
/// The shape of a table, from its first rows: where titles end, which row is the header, and what each column holds.
/// </summary>
internal sealed class TableHead
{
    private const char Number = 'n';
    private const char Word = 'w';
    private const char Empty = ' ';

    private readonly List<string[]> rows = [];
    private readonly List<string> patterns = [];
    private readonly List<string> lines;
    private readonly char separator;
    private readonly string usual = "";

    public TableHead(List<string> lines, char separator, TableOptions options)
    {
        this.lines = lines;
        this.separator = separator;
        var cells = new Cells();
        foreach (string line in lines)
        {
            string[] row = new string[cells.Split(line, separator).Count];
            for (int i = 0; i < row.Length; i++)
                row[i] = cells[i].ToString();
            rows.Add(row);
            patterns.Add(PatternOf(cells));
        }
        int most = 0;
        foreach (string pattern in patterns)
        {
            int count = pattern.Contains(Number) ? patterns.FindAll(pattern.Equals).Count : 0;
            if (count > 0 && count >= most)
            {
                usual = pattern;
                most = count;
            }
        }

        if (options.HasHeader != false)
            (HeaderRow, FirstRow) = Locate(options);
        Width = FirstRow < rows.Count ? patterns[FirstRow].Length : 0;
        if (HeaderRow >= 0)
            ReadHeader(isDeclared: options.HasHeader == true);
        // Remarks may stand in any column that the header has a cell for, named or not.
        if (HeaderRow >= 0 && options.IsKeptByHand && rows[HeaderRow].Length > Width)
            Widen();
        Kinds = new ColumnKind[Width];
        for (int column = 0; column < Width; column++)
            Kinds[column] = KindOf(column);
    }

    /// <summary>The header's position among the rows, or -1.</summary>
    public int HeaderRow { get; } = -1;

    /// <summary>The position of the first row of values.</summary>
    public int FirstRow { get; }

    public string[]? Header { get; private set; }

    public int Width { get; private set; }

    public ColumnKind[] Kinds { get; }

    /// <summary>
    /// Whether the first row is 0, 1, 2..., which is both a point and the header that pandas gives to unnamed columns.
    /// </summary>
    public bool StartsByCounting => Header is null && Width > 1 && Counts(rows[FirstRow], 0);

    /// <summary>
    /// Whether the first of three or more columns counts the rows, with no header to say if that is all it does.
    /// </summary>
    public bool MayHaveBareIndex =>
        Header is null
        && Width > 2
        && rows.Count > FirstRow + 2
        && Kinds[0] == ColumnKind.Numbers
        && CountsRows(FirstRow);

    /// <summary>
    /// Whether the last title could instead be a header with no cell for a first column of row numbers.
    /// </summary>
    public bool MayHaveShortHeader =>
        Header is null && FirstRow > 0 && patterns[FirstRow - 1].Length == Width - 1 && NumbersRows(FirstRow);

    /// <summary>Whether a row is values rather than a title or a header, as far as one row can tell.</summary>
    public static bool IsValues(string line, char separator)
    {
        var cells = new Cells().Split(line, separator);
        string pattern = PatternOf(cells);
        return pattern is [Number, ..]
            || (pattern is [Word, ..] && pattern.AsSpan().Count(Number) >= pattern.AsSpan().Count(Word));
    }

    public void Teach(NumberStyle style)
    {
        for (int row = FirstRow; row < rows.Count; row++)
        {
            foreach (string cell in rows[row])
                style.Learn(cell);
        }
    }

    /// <summary>Whether a cell is a number with a unit or a currency, which must not pass for a label.</summary>
    private static bool IsQuantity(ReadOnlySpan<char> cell)
    {
        cell = cell.TrimStart("$€£¥('=<>~-+ ");
        while (!cell.IsEmpty && !char.IsAsciiDigit(cell[^1]))
            cell = cell[..^1];
        return NumberStyle.IsNumber(cell);
    }

    private static string PatternOf(Cells cells)
    {
        char[] pattern = new char[cells.Filled];
        for (int i = 0; i < pattern.Length; i++)
            pattern[i] =
                cells[i].IsEmpty ? Empty
                : NumberStyle.IsNumber(cells[i]) || NumberStyle.IsMissing(cells[i]) ? Number
                : Word;
        return new(pattern);
    }

    private static bool Counts(string[] row, int from)
    {
        for (int i = from; i < row.Length; i++)
        {
            if (row[i] != Numbers.Format(i - from))
                return false;
        }
        return row.Length > from;
    }

    private static bool QuotesFirstCellAlone(string line) => line.StartsWith('"') && line.AsSpan().Count('"') == 2;

    private bool IsPandasHeader(int row) =>
        row + 1 < rows.Count
        && (
            separator == ' ' && lines[row].StartsWith(' ')
                ? Counts(rows[row], 0) && rows[row + 1].Length == rows[row].Length + 1
                : rows[row] is ["" or "Unnamed: 0", ..] && Counts(rows[row], 1) && rows[row + 1] is [not "", ..]
        );

    private (int Header, int First) Locate(TableOptions options)
    {
        if (options.IsKeptByHand && Headings.RowWithMost(options.Names ?? [], rows) is (int best, > 1))
            return (best, best + 1);

        int first = 0;
        while (
            first < rows.Count
            && (IsPandasHeader(first) || (patterns[first] != usual && patterns[first].Contains(Word)))
        )
            first++;
        if (options.Names is { } names)
        {
            var known = new HashSet<string>(names, StringComparer.OrdinalIgnoreCase);
            for (int row = 0; row < first; row++)
            {
                bool isWide =
                    patterns[row].Length >= usual.Length - 1
                    && (separator != ' ' || usual == "" || patterns[row].Length <= usual.Length);
                if (isWide && Array.Exists(rows[row], known.Contains) && !patterns[row].Contains(Number))
                    return (row, row + 1);
            }
        }
        if (options.HasHeader == true)
        {
            int row = patterns.FindIndex(pattern =>
                pattern.Length >= Math.Max(usual.Length - 1, Math.Min(2, usual.Length))
            );
            return (row, row + 1);
        }
        if (usual == "")
            return options.Names is null && rows.Count == 1 ? (0, 1) : (-1, 0);

        // A row with a number and a typo is not a title. Nor is a labelled row that is short of a value.
        while (
            first > 0
            && !IsPandasHeader(first - 1)
            && patterns[first - 1].Contains(Number)
            && (
                separator != ' '
                || patterns[first - 1].Length == usual.Length
                || patterns[first - 1][0] == Number
                || patterns[first - 1].AsSpan().Count(Word) <= usual.AsSpan().Count(Word)
            )
        )
        {
            first--;
        }
        if (first == 0)
            return (-1, 0);
        int header = first - 1;
        if (
            header > 0
            && patterns[header - 1].Length >= usual.Length
            && Array.TrueForAll(rows[header], cell => cell is "" or "-" or ['(' or '[', ..])
        )
            header--;
        int width = patterns[header].Length;
        bool isShort = width == usual.Length - 1 && HasRowNames(header, first);
        bool fits = width == usual.Length || (separator == ' ' ? isShort : width > 1 || isShort);
        return (fits ? header : -1, first);
    }

    /// <summary>
    /// Whether a header is one cell short because it has none for the rows' names. Sorting or filtering a table leaves
    /// its row numbers in any order, and then the layout must tell: R quotes them, pandas indents the header, and no
    /// title has tabs.
    /// </summary>
    private bool HasRowNames(int header, int first) =>
        usual is [Word, ..]
        || CountsRows(first)
        || (
            NumbersRows(first)
            && (
                lines[first].StartsWith('"') || separator == '\t' || (separator == ' ' && lines[header].StartsWith(' '))
            )
        );

    private bool CountsRows(int first)
    {
        for (int row = first; row < rows.Count; row++)
        {
            if (
                rows[row].Length == 0
                || rows[row][0] != Numbers.Format((rows[first] is ["0", ..] ? 0 : 1) + row - first)
            )
                return false;
        }
        return rows.Count > first + 1;
    }

    /// <summary>Whether each row starts with a whole number of its own.</summary>
    private bool NumbersRows(int first)
    {
        var seen = new HashSet<string>();
        return first < rows.Count
            && rows[first..]
                .TrueForAll(row =>
                    row is [[_, ..] name, ..] && !name.AsSpan().ContainsAnyExceptInRange('0', '9') && seen.Add(name)
                );
    }

    private void ReadHeader(bool isDeclared)
    {
        string[] names = rows[HeaderRow];
        int named = patterns[HeaderRow].Length;
        if (
            names.Length == Width - 1
            && (HasRowNames(HeaderRow, FirstRow) || (isDeclared && separator == ' ' && NumbersRows(FirstRow)))
        )
            (names, named) = (["", .. names], Width);
        Width = Math.Max(named, Math.Min(names.Length, Width));
        Header = Array.ConvertAll(names[..Width], SolutionCsv.Unguarded);
    }

    private void Widen()
    {
        Width = rows[HeaderRow].Length;
        Header = Array.ConvertAll(rows[HeaderRow], SolutionCsv.Unguarded);
    }

    private ColumnKind KindOf(int column)
    {
        bool hasNumber = false;
        bool hasWord = false;
        bool allQuantities = true;
        bool hasFraction = false;
        for (int row = FirstRow; row < rows.Count; row++)
        {
            char kind = column < patterns[row].Length ? patterns[row][column] : Empty;
            hasNumber |= kind == Number;
            hasWord |= kind == Word;
            allQuantities &= kind != Word || IsQuantity(rows[row][column]);
            hasFraction |= kind == Number && rows[row][column].AsSpan().ContainsAny('.', ',');
        }
        string? name = Header?[column];
        if (!hasNumber && !hasWord)
            return string.IsNullOrEmpty(name) ? ColumnKind.Blank : ColumnKind.Labels;
        bool isFirst = column == 0 || Kinds[column - 1] is ColumnKind.Blank or ColumnKind.Index;
        if (isFirst && !hasFraction && name is "" or "#" or "Unnamed: 0" or "...1")
            return ColumnKind.Index;
        if (
            column == 0
            && Header is null
            && Width > 1
            && NumbersRows(FirstRow)
            && lines[FirstRow..].TrueForAll(QuotesFirstCellAlone)
        )
            return ColumnKind.Index;
        // One row alone cannot show whether its word is a label or a typo.
        return hasNumber || allQuantities || (Header is null && rows.Count == FirstRow + 1)
            ? ColumnKind.Numbers
            : ColumnKind.Labels;
    }
}
