namespace MoeaKit.Problems;

/// <summary>
/// The shifts, biases and reductions of the WFG toolkit, with the constants that WFG1-9 give them. Each keeps its
/// values in [0, 1].
/// </summary>
internal static class WfgTransitions
{
    // The value that every shift moves to 0.
    private const double Optimum = 0.35;

    /// <summary>Reduces a group of values, which it may reorder, to one.</summary>
    public delegate double Reduction(Span<double> group);

    /// <summary>The paper's s_linear.</summary>
    public static void ShiftLinear(Span<double> values)
    {
        foreach (ref double y in values)
            y = Unit(y <= Optimum ? (Optimum - y) / Optimum : (y - Optimum) / (1 - Optimum));
    }

    /// <summary>
    /// The paper's s_decept: a narrow well about the optimum, and slopes that lead to worse minima at both ends.
    /// </summary>
    public static void ShiftDeceptive(Span<double> values)
    {
        const double Aperture = 0.001;
        const double DeceptiveMinimum = 0.05;
        foreach (ref double y in values)
        {
            double away = Math.Abs(y - Optimum);
            double room = (y < Optimum ? Optimum : 1 - Optimum) - Aperture;
            y = Unit(away <= Aperture ? away / Aperture : 1 - ((1 - DeceptiveMinimum) * (away - Aperture) / room));
        }
    }

    /// <summary>The paper's s_multi, with 30 local minima on each side.</summary>
    public static void ShiftMultimodal(Span<double> values, double hillSize)
    {
        const int Minima = 30;
        ShiftLinear(values);
        foreach (ref double y in values)
            y = Unit((1 + double.CosPi(((2 * Minima) + 1) * (1 - y)) + (hillSize * y * y)) / (hillSize + 2));
    }

    /// <summary>The paper's b_flat: 0.8 all the way from 0.75 to 0.85.</summary>
    public static void BiasFlat(Span<double> values)
    {
        const double Level = 0.8;
        const double From = 0.75;
        const double To = 0.85;
        foreach (ref double y in values)
            y = Unit(
                y < From ? Level - (Level * (From - y) / From)
                : y > To ? Level + ((1 - Level) * (y - To) / (1 - To))
                : Level
            );
    }

    /// <summary>
    /// The paper's b_param, for each of the first <paramref name="count"/> values, by the mean of those after it.
    /// </summary>
    public static void BiasByLater(Span<double> y, int count)
    {
        double sum = y[^1];
        for (int i = y.Length - 2; i >= 0; i--)
        {
            double value = y[i];
            if (i < count)
                y[i] = Biased(value, sum / (y.Length - 1 - i));
            sum += value;
        }
    }

    /// <summary>
    /// The paper's b_param, for each value from <paramref name="start"/> on, by the mean of those before it.
    /// </summary>
    public static void BiasByEarlier(Span<double> y, int start)
    {
        double sum = y[0];
        for (int i = 1; i < y.Length; i++)
        {
            double value = y[i];
            if (i >= start)
                y[i] = Biased(value, sum / i);
            sum += value;
        }
    }

    /// <summary>Reduces M - 1 equal groups of position variables, and then all the others, to one value each.</summary>
    public static void Reduce(Span<double> y, int position, Span<double> t, Reduction reduction)
    {
        for (int i = 0; i < t.Length; i++)
            t[i] = reduction(y[Group(i, position, t.Length)]);
    }

    /// <summary>The variables that make value <paramref name="index"/> of the reduction.</summary>
    public static Range Group(int index, int position, int objectives)
    {
        int size = position / (objectives - 1);
        return index < objectives - 1 ? (index * size)..((index + 1) * size) : position..;
    }

    /// <summary>The transitions of WFG2 and WFG3, which tie the distance variables together in pairs.</summary>
    public static void Paired(Span<double> y, int position, Span<double> t)
    {
        ShiftLinear(y[position..]);
        int pairs = (y.Length - position) / 2;
        for (int i = 0; i < pairs; i++)
            y[position + i] = NonSeparable(y.Slice(position + (2 * i), 2));
        Reduce(y[..(position + pairs)], position, t, Mean);
    }

    /// <summary>The paper's r_sum with equal weights.</summary>
    public static double Mean(Span<double> group)
    {
        double sum = 0;
        foreach (double y in group)
            sum += y;
        return sum / group.Length;
    }

    /// <summary>
    /// The paper's r_nonsep of full degree: the values, plus the difference of every ordered pair. Sorting makes it O(n
    /// log n).
    /// </summary>
    public static double NonSeparable(Span<double> group)
    {
        group.Sort();
        double n = group.Length;
        double half = Math.Ceiling(n / 2);
        double sum = group[0];
        // The gap below value i lies between i (n - i) pairs.
        for (int i = 1; i < group.Length; i++)
            sum += group[i] + (2 * i * (n - i) * (group[i] - group[i - 1]));
        return Unit(sum / (half * (1 + (2 * n) - (2 * half))));
    }

    /// <summary>The exponent runs from 0.02 to 1 as the mean rises to a half, and then on to 50.</summary>
    private static double Biased(double y, double mean) =>
        Math.Pow(y, mean <= 0.5 ? 0.02 + (1.96 * mean) : 1 + (98 * (mean - 0.5)));

    private static double Unit(double value) => Math.Clamp(value, 0, 1);
}
