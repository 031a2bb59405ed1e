using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Updating;

/// <summary>
/// One point's contribution in three objectives, slice by slice. For k rivals it takes O(k²), with nothing to set up.
/// </summary>
internal static class SmallSpace
{
    public const int MostPoints = 32;

    /// <param name="values">The point, then its rivals, all clipped to its box.</param>
    /// <param name="high">The far corner of the box.</param>
    [SkipLocalsInit]
    public static double ContributionOfFirst(ReadOnlySpan<double> values, ReadOnlySpan<double> high)
    {
        Span<int> byX = stackalloc int[MostPoints];
        int count = 0;
        for (int rival = 3; rival < values.Length; rival += 3)
        {
            int place = count++;
            for (; place > 0 && values[byX[place - 1]] > values[rival]; place--)
                byX[place] = byX[place - 1];
            byX[place] = rival;
        }

        double volume = 0;
        for (double floor = values[2]; floor < high[2];)
        {
            double ceiling = high[2];
            double left = values[0];
            double top = high[1];
            double area = 0;
            foreach (int rival in byX[..count])
            {
                if (values[rival + 2] > floor)
                {
                    ceiling = double.MinNative(ceiling, values[rival + 2]);
                    continue;
                }
                area += (values[rival] - left) * (top - values[1]);
                (left, top) = (values[rival], double.MinNative(top, values[rival + 1]));
            }
            volume += (area + (high[0] - left) * (top - values[1])) * (ceiling - floor);
            floor = ceiling;
        }
        return volume;
    }
}
