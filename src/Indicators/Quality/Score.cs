namespace MoeaKit.Indicators;

/// <summary>An indicator's value for a set, or the reason why it has none.</summary>
public readonly record struct Score
{
    private readonly string? reason;

    private Score(double? value, string? reason)
    {
        Value = value;
        this.reason = reason;
    }

    /// <summary>The value; null where the indicator is undefined for the set.</summary>
    public double? Value { get; }

    /// <summary>
    /// Why the indicator is undefined, as a phrase such as "the set is empty"; null where it has a value.
    /// </summary>
    public string? Reason => Value is null ? reason ?? "it gave no value" : null;

    /// <summary>A score that has a value.</summary>
    public static Score Of(double value) => new(value, null);

    /// <summary>A score that has no value, for the given reason.</summary>
    public static Score Undefined(string reason)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reason);
        return new Score(null, reason);
    }

    /// <summary>The value, written the same in every locale, or "undefined" and the reason.</summary>
    public override string ToString() =>
        Value?.ToString(System.Globalization.CultureInfo.InvariantCulture) ?? $"undefined: {Reason}";
}
