using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Reporting;

/// <summary>Finds what holds a front where it is: limits that bind, and variables that sit on a bound.</summary>
/// <param name="designs">The table.</param>
/// <param name="real">Its rows whose results mean something.</param>
internal sealed class FrontFindings(Exploration designs, int[] real)
{
    // A search comes near an edge, but seldom lands on it. This is the part of the range that counts as on it.
    private const double Nearness = 0.02;

    private const double LeastPartOnBound = 0.9;
    private const double LeastPartOnLimit = 0.1;
    private const int LeastToAgreeOnChoice = 5;
    private const int MaxFindings = 12;

    private readonly int[] front = [.. designs.RowsThatAre(DesignStatus.Front).Intersect(real)];
    private readonly int[] feasible =
    [
        .. designs.RowsThatAre(DesignStatus.Front, DesignStatus.Dominated).Intersect(real),
    ];

    public IReadOnlyList<string> All()
    {
        if (front.Length == 0)
            return [];
        string[] all = [.. designs.Columns.SelectMany(About)];
        if (all.Length <= MaxFindings)
            return all;
        return [.. all[..MaxFindings], Invariant($"There are {all.Length - MaxFindings:N0} more such findings.")];
    }

    private IEnumerable<string> About(Column column) =>
        column switch
        {
            { Role: ColumnRole.Variable, Names: { } names } => SharedChoice(column, names),
            { Role: ColumnRole.Variable } => BoundsSatOn(column),
            _ => BindingLimits(column),
        };

    private IEnumerable<string> BindingLimits(Column column)
    {
        foreach ((string side, double limit) in EndsOf(column))
        {
            double DistanceOf(int row) => Math.Abs(column.Values[row] - limit);

            // A limit of 0 has no size of its own, and the range alone may be set by one design far from the limit.
            double range = feasible.Max(DistanceOf);
            double tolerance = Nearness * (limit == 0 ? range : Math.Min(range, Math.Abs(limit)));
            int count = front.Count(row => DistanceOf(row) <= tolerance);
            if (count < LeastPartOnLimit * front.Length)
                continue;
            yield return $"{column.Name} binds: it is at its {side} limit of {Quantity(limit, column)} {Where(count)}.";
        }
    }

    private IEnumerable<string> BoundsSatOn(Column column)
    {
        double Scaled(double value) => column.IsLog ? Math.Log(value) : value;

        double tolerance = Nearness * (Scaled(column.Limits.Max) - Scaled(column.Limits.Min));
        foreach ((string side, double bound) in EndsOf(column))
        {
            int count = front.Count(row => Math.Abs(Scaled(column.Values[row]) - Scaled(bound)) < tolerance);
            if (count < LeastPartOnBound * front.Length)
                continue;
            yield return $"{column.Name} sits on its {side} bound of {Quantity(bound, column)} {Where(count)}. "
                + "If it can go further, better designs may lie beyond.";
        }
    }

    private IEnumerable<string> SharedChoice(Column column, IReadOnlyList<string> names)
    {
        double[] chosen = [.. front.Select(row => column.Values[row]).Distinct()];
        if (names.Count > 1 && front.Length >= LeastToAgreeOnChoice && chosen is [>= 0 and var only])
            yield return $"{column.Name} is {names[(int)only]} {Where(front.Length)}.";
    }

    private static IEnumerable<(string Side, double Value)> EndsOf(Column column)
    {
        if (double.IsFinite(column.Limits.Min))
            yield return ("lower", column.Limits.Min);
        if (double.IsFinite(column.Limits.Max))
            yield return ("upper", column.Limits.Max);
    }

    private static string Quantity(double value, Column column) => $"{Numbers.Format(value)} {column.Unit}".TrimEnd();

    private string Where(int count)
    {
        if (front.Length == 1)
            return "in the best design";
        if (count == front.Length)
            return "all along the front";
        return Invariant($"in {count:N0} of {front.Length:N0} trade-offs");
    }
}
