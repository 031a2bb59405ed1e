using System.Globalization;
using System.Text.Json;
using MoeaKit.Core;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Setups;

/// <summary>A value in the caller's JSON. Its errors name it. A null counts as left out.</summary>
internal readonly struct Field(string name, JsonElement value)
{
    private const double LargestWhole = 1L << 53;

    public bool IsText => value.ValueKind == JsonValueKind.String;

    public bool IsList => value.ValueKind == JsonValueKind.Array;

    public IEnumerable<string> Keys => Members().Select(member => member.Name);

    /// <summary>The value of a key that must be there.</summary>
    public Field this[string key] => Find(key) ?? throw new ArgumentException($"'{name}' has no '{key}'. Give it one.");

    public static Field Parse(string json)
    {
        try
        {
            return new Field("setup", JsonElement.Parse(json));
        }
        catch (JsonException error)
        {
            throw new ArgumentException($"The setup is not JSON. {error.Message}");
        }
    }

    public Field? Find(string key)
    {
        foreach (JsonProperty member in Members())
        {
            if (member.NameEquals(key))
                return new Field(key, member.Value);
        }
        return null;
    }

    /// <summary>The same value, called something else in errors.</summary>
    public Field Called(string other) => new(other, value);

    public void AllowOnly(string kind, params string[] keys)
    {
        if (Keys.FirstOrDefault(key => !keys.Contains(key)) is { } stray)
            throw Names.Unknown(kind, stray, keys);
    }

    public string Text() => IsText ? value.GetString()! : throw MustBe("text");

    public bool Flag() =>
        value.ValueKind switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => throw MustBe("true or false"),
        };

    /// <summary>JSON has no NaN or infinity, so those are written as text.</summary>
    public double Number() =>
        value.ValueKind switch
        {
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.String when Text() is "NaN" or "Infinity" or "-Infinity" => double.Parse(
                Text(),
                CultureInfo.InvariantCulture
            ),
            _ => throw MustBe("a number"),
        };

    public long Whole() => (long)WholeWithin(LargestWhole);

    public int SmallWhole() => (int)WholeWithin(int.MaxValue);

    public T[] List<T>(Func<Field, T> read)
    {
        if (!IsList)
            throw MustBe("a list");
        string listName = name;
        return [.. value.EnumerateArray().Select((item, i) => read(new Field(Invariant($"{listName}[{i}]"), item)))];
    }

    public double[] Numbers() => List(item => item.Number());

    public string[] Texts() => List(item => item.Text());

    private IEnumerable<JsonProperty> Members() =>
        value.ValueKind == JsonValueKind.Object
            ? value.EnumerateObject().Where(member => member.Value.ValueKind != JsonValueKind.Null)
            : throw MustBe("keys with values");

    private double WholeWithin(double limit)
    {
        double number = Number();
        if (double.IsInteger(number) && Math.Abs(number) <= limit)
            return number;
        throw new ArgumentException(Invariant($"'{name}' is {number}, but must be a whole number in ±{limit:N0}."));
    }

    private WrongTypeException MustBe(string kind) =>
        new($"'{name}' is {Spelling.Quote(value.ToString())}, but must be {kind}.");
}
