using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

/// <summary>
/// The one reader of users' tables: points, designs and published figures. It learns the table's form from its first
/// rows, holds every later row to that form, and keeps one row at a time.
/// </summary>
internal sealed class Table : IDisposable
{
    public const int MaxValues = 20_000_000;
    private const int SampleRows = 200;
    private const int SampleCharacters = 1 << 18;

    private readonly TextReader? reader;
    private readonly Lines lines;
    private readonly Cells cells = new();
    private readonly NumberStyle style;
    private readonly TableOptions options;
    private readonly List<string> sample = [];
    private readonly List<Origin> origins = [];
    private readonly TableHead head;
    private char? separator;
    private Gap gap;
    private string? lastComment;
    private int replayed;
    private long values;
    private long lineCount;

    private Table(Lines lines, TextReader? reader, TableOptions given)
    {
        this.lines = lines;
        this.reader = reader;
        options = given;
        File = new Place(lines.Place.Source);
        separator = lines is TextLines ? given.Separator : ',';
        ReadSample();
        if (Moea.IsPresent)
        {
            separator = ' ';
            options = options with { HasHeader = false, DecimalMark = '.' };
        }
        if (lines is JsonLines { HasKeys: true })
            options = options with { HasHeader = true };
        separator ??= Separators.Of(sample, options.DecimalMark);
        // A header whose first column is named # is no comment.
        if (
            sample.Count > 0
            && lastComment is ['#', ',' or ';', ..]
            && lastComment[1] == separator
            && !lastComment.AsSpan(1).TrimStart(",;").IsEmpty
        )
        {
            sample.Insert(0, lastComment);
            origins.Insert(0, origins[0]);
        }
        head = new TableHead(sample, separator.Value, options);
        if (Width > Cells.MaxCount)
            throw File.Error(
                Invariant($"a row is past the limit of {Cells.MaxCount:N0} values. Write one point a line.")
            );
        Header = head.Header ?? NamesInComment();
        head.Teach(style = new NumberStyle(options));
        replayed = head.FirstRow;
        if (head.HeaderRow >= 0)
            Place = origins[head.HeaderRow].Place;
        NoteAssumptions();
    }

    /// <summary>What came between two rows. A rule is a bare #.</summary>
    private enum Gap
    {
        None,
        Blank,
        Rule,
    }

    public Place File { get; }

    /// <summary>Where the current row is; before the first, where the header is.</summary>
    public Place Place { get; private set; }

    public string[]? Header { get; }

    public int Width => head.Width;

    /// <summary>What each column held in the first rows.</summary>
    public ColumnKind[] Kinds => head.Kinds;

    /// <inheritdoc cref="TableHead.MayHaveBareIndex"/>
    public bool MayHaveBareIndex => head.MayHaveBareIndex;

    public MoeaHeader Moea { get; } = new();

    /// <summary>
    /// Whether a "//" line, which holds a property in MOEA Framework's and Borg's files, has been passed.
    /// </summary>
    public bool HasProperties { get; private set; }

    /// <summary>Whether a set ended before the current row or, at the end, after the last.</summary>
    public bool FollowsBreak { get; private set; }

    public ReadOnlySpan<char> this[int column] => cells[column];

    public TableForm Form => new(Width, separator!.Value, style.Mark, (lines as SheetLines)?.Sheet.Name);

    /// <summary>In a workbook, the current row with its formulas.</summary>
    public SheetRow? SheetRow => (lines as SheetLines)?.RowAt(Place.Line);

    public static bool IsWorkbook(string path) =>
        path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase);

    public static Table Open(string path, TableOptions options)
    {
        if (IsWorkbook(path))
            return new Table(SheetLines.Open(path, options), null, options with { DecimalMark = null });

        TextReader reader = TextInput.Open(path);
        try
        {
            string source = TextInput.NameOf(path);
            var text = new TextLines(reader, source);
            return new Table(text.StartsAsJson() ? new JsonLines(text, source) : text, reader, options);
        }
        catch (InputException)
        {
            reader.Dispose();
            throw;
        }
    }

    /// <summary>Moves to the next row, which has <see cref="Width"/> cells and nothing beyond them.</summary>
    public bool Next()
    {
        ReadOnlySpan<char> line;
        bool isReplayed = replayed < sample.Count;
        bool hasRow = true;
        if (isReplayed)
            line = sample[replayed];
        else
            hasRow = NextRow(out line);
        Gap before = isReplayed ? origins[replayed].Gap : gap;
        (Place, FollowsBreak) = (
            isReplayed ? origins[replayed++].Place : lines.Place,
            before == Gap.Rule || (before == Gap.Blank && head.Header is null)
        );
        if (!hasRow)
            return false;
        if (!isReplayed)
            gap = Gap.None;

        cells.Split(line, separator!.Value);
        bool isShort = cells.Count < Width && !options.AllowsShortRows;
        // In a sheet no cell can slip out of its column, so whatever is beyond the header is a remark.
        bool isLong = cells.Filled > Width && (lines is not SheetLines || Header is null);
        if (isShort || isLong)
            throw Ragged();
        if ((values += Width) > MaxValues && !options.IsDialogue)
            throw Place.Error(Invariant($"the file is past the limit of {MaxValues:N0} values. Split it."));
        return true;
    }

    public bool TryNumber(int column, out double value) => style.TryRead(cells[column], Place, column, out value);

    public string Text(int column) => SolutionCsv.Unguarded(cells[column].ToString());

    /// <summary>A cell's text, with a number written as <see cref="Numbers.TryParse"/> reads it.</summary>
    public string Plain(int column) => style.Plain(cells[column], Place, column) ?? Text(column);

    public string NameOf(int column) =>
        Header?[column] is { Length: > 0 } name ? name : Invariant($"column {column + 1}");

    public void Note(string message) => options.Note?.Invoke($"{File}: {message}");

    /// <summary>An error that quotes a cell of the current row, and goes on to say what is wrong with it.</summary>
    public InputException Refuse(int column, string why)
    {
        string name = Header is null ? "" : $" ({Describe([column])})";
        string cell = this[column].IsEmpty ? "nothing" : InputException.Quote(this[column]);
        return Place.Error($"column {column + 1}{name} holds {cell}, {why}");
    }

    /// <summary>Columns as a message lists them.</summary>
    public string Describe(List<int> columns) =>
        string.Join(
            ", ",
            columns[..Math.Min(columns.Count, 8)]
                .ConvertAll(column =>
                    Header?[column] is { Length: > 0 } name ? InputException.Quote(name) : NameOf(column)
                )
        ) + (columns.Count > 8 ? Invariant($" and {columns.Count - 8:N0} more") : "");

    public void Dispose() => reader?.Dispose();

    private void ReadSample()
    {
        for (
            long length = 0;
            sample.Count < SampleRows
                && (length < SampleCharacters || sample.Count < 3)
                && NextRow(out ReadOnlySpan<char> line);
            length += line.Length
        )
        {
            if (sample.Count == 0 && Separators.Declared(line) is { } declared)
            {
                separator ??= declared;
                continue;
            }
            sample.Add(line.ToString());
            origins.Add(new(lines.Place, gap));
            gap = Gap.None;
            bool mayBeHeader = options.HasHeader == true && sample.Count == 1;
            if (
                options.IsDialogue
                && !mayBeHeader
                && TableHead.IsValues(sample[^1], separator ?? Separators.Of([sample[^1]], options.DecimalMark))
            )
                return;
        }
    }

    /// <summary>The next line that is neither empty nor a comment.</summary>
    private bool NextRow(out ReadOnlySpan<char> line)
    {
        while (lines.Next(out line))
        {
            if (++lineCount > 2L * MaxValues + 1 && !options.IsDialogue)
                throw lines.Place.Error(
                    Invariant($"the file is past the limit of {2L * MaxValues:N0} lines. Split it.")
                );
            line = line.TrimStart('\uFEFF');
            ReadOnlySpan<char> text = line.TrimStart();
            if (text is [>= '0' and <= '9', ..])
                return true;
            if (text is ['/', '/', ..])
                HasProperties = true;
            else if (text is ['#', ..] && !IsRowAfterAll(text))
                Comment(text.TrimEnd());
            else if (IsEmptyOrFence(text))
                gap = gap == Gap.Rule ? gap : Gap.Blank;
            else
                return true;
        }
        return false;
    }

    /// <summary>A table that was copied from Markdown may keep its code fence.</summary>
    private static bool IsEmptyOrFence(ReadOnlySpan<char> text) =>
        text.TrimStart(" \t,;\"\u001A").IsEmpty || text.StartsWith("```", StringComparison.Ordinal);

    /// <summary>
    /// Whether a line that starts with # starts with a spreadsheet's error, or with a label such as "#3" among other
    /// labels.
    /// </summary>
    private bool IsRowAfterAll(ReadOnlySpan<char> text)
    {
        if (NumberStyle.IsMissing(text.IndexOfAny(",;\t ") is >= 0 and int end ? text[..end] : text))
            return true;
        if (sample.Count == 0 || text is not [_, >= '0' and <= '9', ..] || Moea.IsPresent)
            return false;
        if (options.IsKeptByHand)
            return true;
        char split = separator ?? Separators.Of([text.ToString()], options.DecimalMark);
        int width = cells.Split(sample[^1], split).Filled;
        return width > 1
            && !NumberStyle.IsNumber(cells[0])
            && (sample.Count > 1 || split != ' ')
            && cells.Split(text, split).Filled == width
            && HasLabelsFirst(split);
    }

    private bool HasLabelsFirst(char split) =>
        sample.Count > 1 || cells.Split(sample[0], split)[0].ToString().ToUpperInvariant() is "ID" or "NAME" or "LABEL";

    private void Comment(ReadOnlySpan<char> text)
    {
        gap = text is "#" || gap == Gap.Rule ? Gap.Rule : Gap.Blank;
        if (sample.Count > 0)
            return;
        Moea.Add(text);
        lastComment = text.ToString();
    }

    /// <summary>
    /// NumPy and moocore write a header as a comment. Any remark may have a word for each column, so the reader must
    /// want those words.
    /// </summary>
    private string[]? NamesInComment()
    {
        if (lastComment is null || Moea.IsPresent || options.HasHeader == false || options.WantsNames is null)
            return null;
        foreach (char split in (char[])[separator!.Value, ' ', ','])
        {
            if (cells.Split(lastComment.AsSpan(1), split).Filled != Width)
                continue;
            string[] names = new string[Width];
            for (int i = 0; i < Width; i++)
                names[i] = cells[i].ToString();
            if (options.WantsNames(names))
                return names;
        }
        return null;
    }

    private void NoteAssumptions()
    {
        for (int row = 0; row < head.FirstRow && !options.IsKeptByHand; row++)
        {
            if (row != head.HeaderRow)
                options.Note?.Invoke(
                    $"{origins[row].Place}: "
                        + $"passed over {InputException.Quote(sample[row].AsSpan().Trim())}, "
                        + "which is not a row of values."
                );
        }
        if (options.HasFlags && head.MayHaveShortHeader)
            Note("if that line names the columns after a first one of row numbers, as R does, give --header yes.");
        if (separator == ';' && style.AssumesPoint)
        {
            string cure = options.HasFlags ? "give --decimal comma" : "remove it";
            Note($"reading the point in numbers like 1.234 as a decimal point. If it groups thousands, {cure}.");
        }
        if (
            separator != ' '
            && lines is TextLines
            && options is { HasHeader: null, IsDialogue: false }
            && head.StartsByCounting
        )
            Note(
                "reading the first row, 0, 1..., as values. "
                    + "If it numbers the columns, as pandas does, give --header yes."
            );
    }

    private InputException Ragged()
    {
        int count = cells.Count < Width ? cells.Count : cells.Filled;
        string model = head.Header is null ? Invariant($"line {origins[head.FirstRow].Place.Line}") : "the header";
        string cure =
            separator == ',' && count > Width && lines is TextLines
                ? " A number with a comma in it needs quotes, or semicolons between the values."
                : "";
        return Place.Error(
            $"this row has {Numbers.Count(count, "value")}, but {model} has {Width}. "
                + $"Give every row the same columns.{cure}"
        );
    }

    private sealed record Origin(Place Place, Gap Gap);
}
