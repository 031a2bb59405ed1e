using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>A condition on one column of a table, such as <c>mass&lt;=3</c> or <c>metal=steel</c>.</summary>
internal sealed partial class Limit
{
    private readonly DesignTable table;
    private readonly string value;

    private Limit(DesignTable table, string text, int column, string relation, string value)
    {
        this.table = table;
        Column = column;
        Relation = relation;
        this.value = value;
        Text = text.Trim();
        Number = relation == "=" && table.IsCategorical(column) ? double.NaN : NumberIn(value);
    }

    public string Text { get; }

    public int Column { get; }

    /// <summary>One of &lt;, &lt;=, =, &gt;= and &gt;.</summary>
    public string Relation { get; }

    /// <summary>What a cell is compared with; NaN where that is text.</summary>
    public double Number { get; }

    /// <exception cref="ArgumentException">It is not a condition that the table can be asked.</exception>
    public static Limit Parse(string text, DesignTable table) =>
        AsValueInTable(text, table) ?? AsComparison(text, table);

    /// <summary>NaN where the text is not a number.</summary>
    public static double NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    /// <summary>Whether it says how bad an objective may be, which leaves the other objectives to choose by.</summary>
    public bool Settles(int objective) =>
        Column == table.Objectives[objective] && Relation[0] != (table.Signs.Maximized[objective] ? '<' : '>');

    public bool Admits(int row) =>
        AdmitsNumber(table.Value(row, Column)) || (Relation == "=" && table.Text(row, Column).Trim() == value);

    public bool AdmitsCell(string text) => AdmitsNumber(NumberIn(text)) || (Relation == "=" && text.Trim() == value);

    /// <summary>What some rows have in place of what it asks for.</summary>
    public string Nearest(IEnumerable<int> rows)
    {
        string texts = string.Join(", ", rows.Select(row => table.Text(row, Column)).Distinct().Take(5));
        double[] numbers = [.. rows.Select(row => table.Value(row, Column)).Where(cell => !double.IsNaN(cell))];
        if (Relation == "=" || numbers.Length == 0)
            return $"the values include {texts}";
        return Relation[0] == '<'
            ? Invariant($"the least is {numbers.Min()}")
            : Invariant($"the greatest is {numbers.Max()}");
    }

    private bool AdmitsNumber(double number) =>
        Relation switch
        {
            "<" => number < Number,
            "<=" => number <= Number,
            ">" => number > Number,
            ">=" => number >= Number,
            _ => number == Number,
        };

    /// <summary>
    /// Reads NAME=VALUE where that column has that value. A choice may hold any sign, as "=x" and "&lt;5 mm" do, so the
    /// table must settle where the name ends.
    /// </summary>
    private static Limit? AsValueInTable(string text, DesignTable table)
    {
        for (int sign = 0; sign < text.Length; sign++)
        {
            int column = text[sign] == '=' ? DesignTable.Find(text[..sign].Trim(), table.Names) : -1;
            if (column < 0)
                continue;
            string rest = text[(sign + 1)..];
            string? value = Spelling(table, column, rest);
            if (rest.StartsWith('='))
                value ??= Spelling(table, column, rest[1..]);
            if (value is not null)
                return new(table, text, column, "=", value);
        }
        return null;
    }

    private static Limit AsComparison(string text, DesignTable table)
    {
        if (Form().Match(text) is not { Success: true, Groups: var parts })
        {
            throw new ArgumentException(
                $"'{text}' is not a limit. Write it in quotes, like \"mass<=3\", with <, <=, =, >= or >."
            );
        }
        string name = parts[1].Value.Trim();
        string relation = parts[2].Value is "==" ? "=" : parts[2].Value;
        string value = parts[3].Value.Trim();
        if (relation != "=" && !double.IsFinite(NumberIn(value)))
            throw new ArgumentException($"'{value}' is not a finite number. Write it like 2.5, with no unit.");

        int column = DesignTable.Find(name, table.Names);
        if (column < 0)
            throw new ArgumentException(table.Unknown(name));
        if (relation != "=" && Words(table, column).FirstOrDefault() is { } word)
            throw new ArgumentException($"'{name}' holds '{word}', which is not a number. Only = can test text.");
        return new(table, text, column, relation, value);
    }

    /// <summary>A value as the column spells it, in another letter case if only one fits; otherwise null.</summary>
    private static string? Spelling(DesignTable table, int column, string typed)
    {
        string value = typed.Trim();
        string[] alike =
        [
            .. Enumerable
                .Range(0, table.Count)
                .Select(row => table.Text(row, column).Trim())
                .Where(cell => cell.Equals(value, StringComparison.OrdinalIgnoreCase))
                .Distinct(),
        ];
        if (value.Length == 0 || alike.Length == 0)
            return null;
        if (alike.Contains(value))
            return value;
        return alike.Length == 1 ? alike[0] : null;
    }

    /// <summary>The cells that are neither numbers nor missing.</summary>
    private static IEnumerable<string> Words(DesignTable table, int column) =>
        Enumerable
            .Range(0, table.Count)
            .Where(row => double.IsNaN(table.Value(row, column)))
            .Select(row => table.Text(row, column))
            .Where(cell => cell.Length > 0 && !cell.Equals("nan", StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex("^(.*?[^<>=])(<=|>=|==|<|>|=)([^<>=]+)$")]
    private static partial Regex Form();
}
