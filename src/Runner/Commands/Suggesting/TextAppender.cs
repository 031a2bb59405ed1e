using System.Text.RegularExpressions;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Commands;

/// <summary>Adds rows to a text table in its own separator, decimal mark, line ends and encoding.</summary>
internal sealed partial class TextAppender
{
    private readonly StoredText stored;
    private readonly Place file;
    private readonly TableForm form;
    private readonly List<Line> lines = [];

    private TextAppender(byte[] bytes, Place file, TableForm form)
    {
        this.file = file;
        this.form = form;
        stored = new StoredText(bytes);
        TextLines reader = new(new StringReader(stored.Text), file.Source);
        if (bytes is [0x1F, 0x8B, ..] || reader.StartsAsJson())
            throw file.Error("rows cannot be added to JSON or to a packed file. Save it as CSV or .xlsx.");
        for (int start = 0; reader.Next(out ReadOnlySpan<char> text); start += text.Length + lines[^1].End.Length)
        {
            string end = LineEnd().Match(stored.Text, start + text.Length).Value;
            lines.Add(new Line(reader.Place.Line, text.ToString(), end));
        }
    }

    /// <summary>Where no number shows the mark, semicolons do: spreadsheets write them where it is a comma.</summary>
    private char DecimalMark => form.DecimalMark ?? (form.Separator == ';' ? ',' : '.');

    /// <summary>The changed file, and the line that each row got.</summary>
    public static (byte[] Bytes, int[] Rows) Append(
        byte[] bytes,
        Place file,
        TableForm form,
        AppendPoint point,
        IReadOnlyList<NewCell[]> rows
    ) => new TextAppender(bytes, file, form).Append(point, rows);

    [GeneratedRegex(@"\G(\r\n|\r|\n)?")]
    private static partial Regex LineEnd();

    private (byte[] Bytes, int[] Rows) Append(AppendPoint point, IReadOnlyList<NewCell[]> rows)
    {
        int first = lines.Count(line => line.Number <= point.After);
        string end = lines[..first].LastOrDefault(line => line.End.Length > 0)?.End ?? Environment.NewLine;
        if (first > 0 && lines[first - 1].End.Length == 0)
            lines[first - 1] = lines[first - 1] with { End = end };

        for (int i = 0; i < rows.Count; i++)
        {
            int at = first + i;
            if (at == lines.Count || !IsWaitingToBeFilled(lines[at], point))
                lines.Insert(at, new Line(0, "", end));
            string ownEnd = lines[at].End.Length > 0 ? lines[at].End : end;
            lines[at] = lines[at] with { Text = Filled(lines[at].Text, rows[i]), End = ownEnd };
        }

        int firstNumber = 1 + lines[..first].Sum(line => line.Text.ReplaceLineEndings("\n").Split('\n').Length);
        byte[] bytes = stored.BytesOf(string.Concat(lines.Select(line => line.Text + line.End)));
        return (bytes, [.. Enumerable.Range(firstNumber, rows.Count)]);
    }

    /// <summary>
    /// Whether a line is a row that has only its separators so far, or a number or a date beside them.
    /// </summary>
    private bool IsWaitingToBeFilled(Line line, AppendPoint point)
    {
        if (form.Separator == ' ' || line.Text.TrimStart() is ['#' or '/', ..])
            return false;
        Cells cells = new Cells().Split(line.Text, form.Separator);
        return cells.Count >= form.Width && point.Columns.All(column => cells[column].IsEmpty);
    }

    private string Filled(string line, NewCell[] values)
    {
        string separator = Regex.Escape($"{form.Separator}");
        string cell = $"""(?<cell> *("([^"]|"")*")?[^{separator}]*)""";
        Match row = Regex.Match(line, $@"^{cell}({separator}{cell})*\z", RegexOptions.ExplicitCapture);
        List<string> cells = [.. row.Groups["cell"].Captures.Select(capture => capture.Value)];
        while (cells.Count < form.Width)
            cells.Add("");
        foreach (NewCell value in values)
            cells[value.Column] = Quoted(value.IsNumber ? Number(value) : Words(value));
        return string.Join(form.Separator, form.Separator == ' ' ? cells.Select(Visible) : cells);
    }

    /// <summary>Between spaces, an empty cell needs quotes to be a cell.</summary>
    private static string Visible(string cell) => cell.Length == 0 ? "\"\"" : cell;

    private string Words(NewCell value) => stored.Encode(SolutionCsv.Guarded(value.Text), file);

    /// <summary>Where 1,234 or 1.234 could be taken for a thousand and more, it gets a fourth decimal.</summary>
    private string Number(NewCell value)
    {
        bool mayMislead = (DecimalMark == ',' || form.Separator == ';') && LikeThousands().IsMatch(value.Text);
        return value.Text.Replace('.', DecimalMark) + (mayMislead ? "0" : "");
    }

    [GeneratedRegex(@"^-?[1-9]\d{0,2}\.\d{3}$")]
    private static partial Regex LikeThousands();

    private string Quoted(string text) =>
        text.AsSpan().ContainsAny(form.Separator, '"') || text.StartsWith('#')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;

    private sealed record Line(int Number, string Text, string End);
}
