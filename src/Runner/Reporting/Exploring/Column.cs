using MoeaKit.Core;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Reporting;

/// <summary>One column of the designs that are explored.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Role">What it holds.</param>
/// <param name="Values">One for each design: a number, a position in <see cref="Names"/>, or NaN for none.</param>
internal sealed record Column(string Name, ColumnRole Role, double[] Values)
{
    // A result whose largest value is this many times its median would leave most designs in a corner of a plain axis.
    private const double SkewForLogScale = 100;

    public string? Unit { get; init; }

    public bool IsMaximized { get; init; }

    public bool IsLog { get; init; }

    /// <summary>A variable's bounds, or the feasible values of an objective or a constraint.</summary>
    public Limits Limits { get; init; } = Limits.None;

    /// <summary>What a column of text may hold; null for one of numbers.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    public static Column OfVariable(Variable slot, double[] values) =>
        new(slot.Name, ColumnRole.Variable, values)
        {
            Unit = slot.Unit,
            IsLog = slot.IsLogScale,
            Limits = new(slot.Min, slot.Max),
            Names = slot.Kind == VariableKind.Choice ? slot.Values : null,
        };

    /// <summary>A column of text, with the declared names and then any others in alphabetical order.</summary>
    public static Column OfText(string name, ColumnRole role, string[] cells, IEnumerable<string> declared)
    {
        string[] names = [.. declared.Union(cells.Where(cell => cell != "").Order(StringComparer.OrdinalIgnoreCase))];
        var positions = names.Index().ToDictionary(pair => pair.Item, pair => (double)pair.Index);
        return new(name, role, [.. cells.Select(cell => positions.GetValueOrDefault(cell, double.NaN))])
        {
            Names = names,
        };
    }

    /// <summary>Whether it is declared on a log scale, or these rows' values are positive and very skewed.</summary>
    public bool SuitsLogScale(IEnumerable<int> rows)
    {
        if (IsLog || Limits.IsBand || Names is not null)
            return IsLog;
        double[] sorted = [.. rows.Select(row => Values[row]).Where(double.IsFinite).Order()];
        return sorted is [> 0, ..] && sorted[^1] >= SkewForLogScale * sorted[sorted.Length / 2];
    }
}
