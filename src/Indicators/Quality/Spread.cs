namespace MoeaKit.Indicators;

/// <summary>The spread assessment. It costs m hypervolumes in m - 1 objectives.</summary>
internal static class Spread
{
    /// <summary>SA of finite, minimised points in two or more objectives.</summary>
    public static Score Of(ReadOnlySpan<double> values, ReadOnlySpan<double> ideal, CancellationToken cancellationToken)
    {
        int objectives = ideal.Length;
        int count = values.Length / objectives;
        double[] centroid = new double[objectives];
        for (int at = 0; at < values.Length; at++)
            centroid[at % objectives] += (values[at] - ideal[at % objectives]) / count;
        int flat = Array.FindIndex(centroid, mean => mean <= 0);
        if (flat >= 0)
            return Score.Undefined(
                $"the set has zero range from the ideal point in objective {flat + 1} of {objectives}"
            );
        if (!Array.TrueForAll(centroid, double.IsFinite))
            return Score.Undefined("the set is too far from the ideal point to measure");

        double[] origin = new double[objectives - 1];
        double logarithms = 0;
        for (int dropped = 0; dropped < objectives; dropped++)
        {
            // In units of the centroid the volume is the ratio itself, and negated, a box from the origin is a
            // dominated region.
            double[] projected = new double[count * origin.Length];
            for (int at = 0, next = 0; at < values.Length; at++)
            {
                int j = at % objectives;
                if (j != dropped)
                    projected[next++] = (ideal[j] - values[at]) / centroid[j];
            }
            logarithms += Math.Log(
                Hypervolume.Of(new PointSet(projected, origin.Length), origin, null, cancellationToken)
            );
        }
        return Score.Of(Math.Exp(logarithms / objectives));
    }
}
