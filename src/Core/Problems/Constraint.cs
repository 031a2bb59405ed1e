using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// A quantity that must stay within limits. The problem writes its plain value, and the limits are applied here.
/// </summary>
public sealed class Constraint
{
    private Constraint(string name, Limits limits)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Limits = limits;
    }

    /// <summary>The name that results show.</summary>
    public string Name { get; }

    /// <summary>The least feasible value, or negative infinity.</summary>
    public double Min => Limits.Min;

    /// <summary>The greatest feasible value, or positive infinity.</summary>
    public double Max => Limits.Max;

    /// <summary>Whether it is an output with no limits, from <see cref="Recorded"/>.</summary>
    public bool IsRecorded => Limits == Limits.None;

    /// <summary>What it is measured in, for plots and tables; null for nothing.</summary>
    public string? Unit { get; private init; }

    internal Limits Limits { get; }

    /// <summary>Feasible up to and including <paramref name="limit"/>.</summary>
    public static Constraint AtMost(string name, double limit) => Between(name, double.NegativeInfinity, limit);

    /// <summary>Feasible from <paramref name="limit"/> up.</summary>
    public static Constraint AtLeast(string name, double limit) => Between(name, limit, double.PositiveInfinity);

    /// <summary>Feasible from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public static Constraint Between(string name, double min, double max)
    {
        if (min <= max && (double.IsFinite(min) || double.IsFinite(max)))
            return new(name, new(min, max));
        throw new ArgumentException(
            Invariant($"Constraint '{name}' allows {min} to {max}. Give it a finite limit that some value can meet."),
            nameof(min)
        );
    }

    /// <summary>Feasible within <paramref name="tolerance"/> of <paramref name="target"/>.</summary>
    public static Constraint EqualTo(string name, double target, double tolerance)
    {
        if (tolerance >= 0)
            return Between(name, target - tolerance, target + tolerance);
        throw new ArgumentException(
            Invariant($"Constraint '{name}' has tolerance {tolerance}. It must be 0 or more."),
            nameof(tolerance)
        );
    }

    /// <summary>
    /// An output that is stored and shown, and steers nothing. It may be NaN or left unwritten, and the evaluation
    /// still counts.
    /// </summary>
    public static Constraint Recorded(string name) => new(name, Limits.None);

    /// <summary>This constraint with a <see cref="Unit"/>, such as MPa.</summary>
    public Constraint WithUnit(string? unit) => new(Name, Limits) { Unit = Units.Checked(unit, Name) };
}
