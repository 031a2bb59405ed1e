using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>A quantity to make as small, or as large, as possible.</summary>
public sealed class Objective
{
    private Objective(string name, bool isMaximized)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        IsMaximized = isMaximized;
    }

    /// <summary>The name that results show.</summary>
    public string Name { get; }

    /// <summary>Whether larger is better.</summary>
    public bool IsMaximized { get; }

    /// <summary>The least feasible value, or negative infinity.</summary>
    public double Min => Limits.Min;

    /// <summary>The greatest feasible value, or positive infinity.</summary>
    public double Max => Limits.Max;

    /// <summary>What it is measured in, for plots and tables; null for nothing.</summary>
    public string? Unit { get; private init; }

    internal Limits Limits { get; private init; } = Limits.None;

    /// <summary>An objective in which smaller is better.</summary>
    public static Objective Minimize(string name) => new(name, false);

    /// <summary>
    /// An objective in which larger is better. The problem writes its plain value, with no change of sign.
    /// </summary>
    public static Objective Maximize(string name) => new(name, true);

    /// <summary>This objective, with a design infeasible where it is above <paramref name="limit"/>.</summary>
    public Objective AtMost(double limit) => Within(Limits with { Max = limit }, limit);

    /// <summary>This objective, with a design infeasible where it is below <paramref name="limit"/>.</summary>
    public Objective AtLeast(double limit) => Within(Limits with { Min = limit }, limit);

    /// <summary>This objective with a <see cref="Unit"/>, such as kg.</summary>
    public Objective WithUnit(string? unit) =>
        new(Name, IsMaximized) { Limits = Limits, Unit = Units.Checked(unit, Name) };

    private Objective Within(Limits limits, double limit)
    {
        if (double.IsFinite(limit) && limits.Min <= limits.Max)
            return new(Name, IsMaximized) { Limits = limits, Unit = Unit };
        throw new ArgumentException(
            Invariant($"Objective '{Name}' allows {limits.Min} to {limits.Max}. ")
                + "Give it a finite limit that some value can meet.",
            nameof(limit)
        );
    }
}
