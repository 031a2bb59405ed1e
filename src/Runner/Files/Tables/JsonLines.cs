using System.Text;
using System.Text.Json;

namespace MoeaKit.Runner.Files;

/// <summary>
/// JSON rows as lines of CSV: each innermost array or object is a row, the first object's keys are the header, and an
/// array of rows is a set. It takes Python's NaN and Infinity, which the JSON reader of .NET refuses, and holds one row
/// at a time.
/// </summary>
internal sealed class JsonLines(TextLines text, string source) : Lines(source)
{
    private const int MaxDepth = 3;

    private readonly StringBuilder word = new();
    private readonly StringBuilder row = new();
    private List<string>? keys;
    private string? waiting;
    private int current = ' ';
    private int line = 1;
    private int depth;

    public bool HasKeys => keys is not null;

    public override bool Next(out ReadOnlySpan<char> line)
    {
        string? next = waiting;
        waiting = null;
        line = next ??= NextRow();
        return next is not null;
    }

    private string? NextRow()
    {
        while (true)
        {
            int sign = Sign();
            Number = line;
            if (sign < 0 && depth == 0)
                return null;
            if (sign is not ('[' or '{' or ',') && (sign != ']' || depth == 0))
                throw Unexpected();
            Advance();
            if (sign == '{')
                return ObjectRow();
            if (sign == ']')
            {
                depth--;
                return "#";
            }
            if (sign != '[')
                continue;
            if (Sign() is not ('[' or '{' or ']'))
                return ArrayRow();
            if (++depth == MaxDepth && current != ']')
                throw Unexpected();
            if (depth == 2 && current == ']')
                throw Place.Error("this array is empty. Remove it.");
        }
    }

    private string ArrayRow()
    {
        row.Clear();
        do
        {
            if (row.Append(Cell()).Append(',').Length > MaxLength)
                throw TooLong();
        } while (HasMore(']'));
        return row.ToString();
    }

    private string ObjectRow()
    {
        var cells = new Dictionary<string, string>();
        long length = 0;
        do
        {
            string key = Cell();
            if (Sign() != ':')
                throw Unexpected();
            Advance();
            if (!cells.TryAdd(key, Cell()))
                throw Place.Error(
                    $"this row has the key {InputException.Quote(key.AsSpan().Trim('"'))} twice. Keep one of the two."
                );
            if ((length += key.Length + cells[key].Length + 16) > MaxLength)
                throw TooLong();
        } while (HasMore('}'));

        bool isFirst = keys is null;
        keys ??= [.. cells.Keys];
        if (cells.Count != keys.Count || !keys.TrueForAll(cells.ContainsKey))
            throw Place.Error("this row has other keys than the first. Give every row the same keys.");
        string values = string.Join(',', keys.ConvertAll(key => cells[key]));
        if (!isFirst)
            return values;
        waiting = values;
        return string.Join(',', keys);
    }

    private bool HasMore(char closer)
    {
        if (Sign() != ',' && current != closer)
            throw Unexpected();
        if (current == ',')
            Advance();
        if (Sign() != closer)
            return true;
        Advance();
        return false;
    }

    private string Cell()
    {
        word.Clear();
        if (Sign() == '"')
            return Quoted();
        while (current is > ' ' and not (',' or ':' or '[' or ']' or '{' or '}' or '"' or '#' or '/'))
            Keep();
        return word.Length > 0 ? word.ToString() : throw Unexpected();
    }

    private string Quoted()
    {
        do
        {
            if (current == '\\')
                Keep();
            Keep();
        } while (current != '"');
        Keep();
        try
        {
            using var json = JsonDocument.Parse(word.ToString());
            return $"\"{json.RootElement.GetString()!.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw Place.Error(
                $"{InputException.Quote(word.ToString())} is not a JSON string. Check its quotes and backslashes."
            );
        }
    }

    private void Keep()
    {
        if (current < 0)
            throw Unexpected();
        if (word.Append((char)current).Length > MaxLength)
            throw TooLong();
        Advance();
    }

    private int Sign()
    {
        while (current is ' ' or '\t' or '\r' or '\n')
            Advance();
        return current;
    }

    private void Advance()
    {
        int previous = current;
        current = text.Take();
        if (previous == '\n' || (previous == '\r' && current != '\n'))
            line++;
    }

    private InputException Unexpected() =>
        (Place with { Line = line }).Error(
            $"{(current < 0 ? "the JSON ends early" : $"'{(char)current}' does not belong here")}. "
                + "Write an array of rows, like [[1, 2], [3, 4]]"
                + (current is '{' or '[' && depth == 0 ? ", as pandas does with orient='records'." : ".")
        );
}
