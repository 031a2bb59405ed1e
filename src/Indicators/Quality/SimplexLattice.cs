namespace MoeaKit.Indicators;

/// <summary>
/// Every way to share 1 among the objectives in equal steps: the weights, or reference directions, of Das and Dennis.
/// </summary>
public static class SimplexLattice
{
    /// <summary>
    /// The most steps for which the lattice has at most <paramref name="count"/> points; 0 if even its corners are too
    /// many.
    /// </summary>
    public static int DivisionsWithin(int objectives, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(objectives, 1);
        if (objectives == 1)
            return Math.Clamp(count, 0, 1);
        int divisions = 0;
        for (long size = objectives; size <= count; size = size * (divisions + objectives) / (divisions + 1))
            divisions++;
        return divisions;
    }

    /// <summary>
    /// The lattice whose values are multiples of 1 / <paramref name="divisions"/>, in lexicographic order.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The objectives are not 1 to 64, the divisions are under 1, or the lattice would not fit in an array.
    /// </exception>
    public static PointSet Of(int objectives, int divisions)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(objectives, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(objectives, PointSet.MaxObjectives);
        ArgumentOutOfRangeException.ThrowIfLessThan(divisions, 1);
        double size = 1;
        for (int j = 1; j < objectives; j++)
            size = size * ((double)divisions + j) / j;
        if (size * objectives > Array.MaxLength)
            throw new ArgumentOutOfRangeException(
                nameof(divisions),
                $"A lattice of {divisions} divisions in {objectives} objectives is too large to hold. "
                    + "Use fewer divisions."
            );

        double[] values = new double[(int)Math.Round(size) * objectives];
        int[] shares = new int[objectives];
        int written = 0;
        Share(0, divisions);
        return new PointSet(values, objectives);

        void Share(int objective, int left)
        {
            if (objective < objectives - 1)
            {
                for (shares[objective] = 0; shares[objective] <= left; shares[objective]++)
                    Share(objective + 1, left - shares[objective]);
                return;
            }
            shares[objective] = left;
            foreach (int share in shares)
                values[written++] = (double)share / divisions;
        }
    }
}
