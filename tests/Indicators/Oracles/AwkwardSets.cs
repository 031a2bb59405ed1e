using CsCheck;

namespace MoeaKit.Indicators.Tests.Oracles;

/// <summary>Minimised points and their reference.</summary>
internal sealed record AwkwardSet(double[][] Rows, double[] Reference)
{
    public PointSet Points => PointSet.From(Rows);

    public override string ToString() => $"reference {Text(Reference)}, points {string.Join(", ", Rows.Select(Text))}";

    private static string Text(double[] row) =>
        $"[{string.Join(", ", row.Select(x => FormattableString.Invariant($"{x}")))}]";
}

/// <summary>
/// Generators of sets full of ties, duplicates, near duplicates and dominated points, all strictly inside the
/// reference.
/// </summary>
internal static class AwkwardSets
{
    public static Gen<AwkwardSet> Of(int minObjectives, int maxObjectives, int maxPoints) =>
        Gen.Select(Gen.Int[minObjectives, maxObjectives], Gen.Int[1, maxPoints])
            .SelectMany(
                (objectives, count) =>
                    Gen.OneOf(Grid(objectives, count), Front(objectives, count), Disturbed(objectives, count))
            );

    /// <summary>Small whole numbers, on which every method's arithmetic is exact.</summary>
    public static Gen<AwkwardSet> Grid(int objectives, int count) =>
        Gen.Int[2, 9]
            .SelectMany(levels =>
                Gen.Int[0, levels - 1]
                    .Select(x => (double)x)
                    .Array[objectives]
                    .Array[count]
                    .Select(rows => new AwkwardSet(rows, [.. Enumerable.Repeat((double)levels, objectives)]))
            );

    /// <summary>Points on a plane, so that few are dominated; either rounded to a grid or not.</summary>
    public static Gen<AwkwardSet> Front(int objectives, int count) =>
        Gen.Select(Gen.Int[1, 1_000_000].Array[objectives].Array[count], OneOf(8, 32, 1e9), (rows, levels) =>
            new AwkwardSet(
                [
                    .. rows.Select(row =>
                        row.Select(x => (Math.Round(levels * x / row.Sum()) / levels) - 0.25).ToArray()
                    ),
                ],
                [.. Enumerable.Range(0, objectives).Select(j => 0.85 + (0.1 * j))]
            )
        );

    /// <summary>A front where many points are copies of an earlier one, shifted by nothing, a hair or a step.</summary>
    public static Gen<AwkwardSet> Disturbed(int objectives, int count) =>
        Gen.Select(
            Front(objectives, count),
            Gen.Int[0, count].Array[count],
            OneOf(0, 0, 0, 1e-13, -1e-13, 1e-3, 2e-3).Array[objectives].Array[count],
            (set, sources, shifts) =>
                set with
                {
                    Rows =
                    [
                        .. set.Rows.Select(
                            (row, i) =>
                                sources[i] < i ? [.. set.Rows[sources[i]].Zip(shifts[i], (x, shift) => x + shift)] : row
                        ),
                    ],
                }
        );

    /// <summary>The same random points on the unit sphere every time, so none is dominated.</summary>
    public static AwkwardSet Sphere(int count, int objectives)
    {
        Random random = new(1);
        IEnumerable<double[]> rows = Enumerable
            .Range(0, count)
            .Select(_ => Enumerable.Range(0, objectives).Select(_ => random.NextDouble()).ToArray());
        return new AwkwardSet(
            [.. rows.Select(row => row.Select(x => Math.Sqrt(x / row.Sum())).ToArray())],
            [.. Enumerable.Repeat(1.1, objectives)]
        );
    }

    /// <summary>
    /// Checks a property on the same sets in every run. CsCheck's own seed fixes only the first iteration.
    /// </summary>
    public static void Check(this Gen<AwkwardSet> sets, int iterations, Action<AwkwardSet> property)
    {
        for (uint i = 1; i <= iterations; i++)
            sets.Sample(
                property,
                seed: new PCG(i, 0x9E3779B97F4A7C15UL * i).ToString(),
                iter: 1,
                threads: 1,
                print: set => set.ToString()
            );
    }

    public static Gen<double> OneOf(params double[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);
}
