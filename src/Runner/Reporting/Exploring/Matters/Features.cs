namespace MoeaKit.Runner.Reporting;

/// <summary>Some designs' variables as trees take them: with no value missing, and logarithms on a log scale.</summary>
/// <param name="Designs">The values of each design.</param>
/// <param name="IsChoice">For each variable, whether its values have no order.</param>
internal sealed record Features(double[][] Designs, bool[] IsChoice)
{
    public int Count => IsChoice.Length;

    public static Features Of(Column[] variables, int[] rows)
    {
        double[][] columns = [.. variables.Select(variable => ValuesOf(variable, rows))];
        return new(
            [.. rows.Select((_, i) => Array.ConvertAll(columns, values => values[i]))],
            [.. variables.Select(variable => variable.Names is not null)]
        );
    }

    /// <summary>A missing value is taken for the median.</summary>
    private static double[] ValuesOf(Column variable, int[] rows)
    {
        bool isLog = variable.SuitsLogScale(rows);
        double[] values = [.. rows.Select(row => isLog ? Math.Log(variable.Values[row]) : variable.Values[row])];
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        double median = sorted.ElementAtOrDefault(sorted.Length / 2);
        return Array.ConvertAll(values, value => double.IsFinite(value) ? value : median);
    }
}
