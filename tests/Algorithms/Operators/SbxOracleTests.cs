using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class SbxOracleTests
{
    private static readonly double[] Awkward = [0, -0.0, 1, -1, 5, double.Epsilon, double.PositiveInfinity, double.NaN];

    [Test]
    public void Children_have_the_plain_formulas_bits([Values(0, 15, 20)] double index) =>
        Pools.ForAll(random =>
        {
            Variable NewVariable(int i) => Variable.Real($"x{i}", -random.Next(2), random.Next(1, 3));
            double NewValue(Variable _) =>
                random.Next(3) == 0 ? Awkward[random.Next(Awkward.Length)] : random.NextDouble();

            var space = new DesignSpace(Enumerable.Range(0, random.Next(1, 100)).Select(NewVariable));
            double[] first = [.. space.Slots.Select(NewValue)];
            double[] second = [.. space.Slots.Select(NewValue)];
            double[] expectedFirst = [.. first];
            double[] expectedSecond = [.. second];
            int seed = random.Next();
            var draws = new Random(seed);
            var expectedDraws = new Random(seed);

            new Sbx { Index = index }.Cross(first, second, space, draws);
            CrossPlainly(expectedFirst, expectedSecond, space, index, expectedDraws);

            Assert.That(Bits([.. first, .. second]), Is.EqualTo(Bits([.. expectedFirst, .. expectedSecond])));
            Assert.That(draws.Next(), Is.EqualTo(expectedDraws.Next()));
        });

    private static long[] Bits(double[] values) =>
        [.. values.Select(value => BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value))];

    private static void CrossPlainly(double[] first, double[] second, DesignSpace space, double index, Random random)
    {
        // The first draw decides whether the pair is crossed, which by default it always is.
        random.NextDouble();
        for (int i = 0; i < first.Length; i++)
        {
            double draw = random.NextDouble();
            if (draw >= 0.5)
                continue;
            double min = space.Min[i];
            double max = space.Max[i];
            double low = Math.Min(Math.Clamp(first[i], min, max), Math.Clamp(second[i], min, max));
            double high = Math.Max(Math.Clamp(first[i], min, max), Math.Clamp(second[i], min, max));
            double half = (high - low) / 2;
            if (half > 0)
            {
                double middle = low + half;
                double u = random.NextDouble();
                low = Math.Max(middle - half * SpreadFactor(u, half / (middle - min), index), min);
                high = Math.Min(middle + half * SpreadFactor(u, half / (max - middle), index), max);
            }
            (first[i], second[i]) = draw < 0.25 ? (low, high) : (high, low);
        }
    }

    private static double SpreadFactor(double u, double inverseLimit, double index)
    {
        double x = Math.Min(inverseLimit, 1);
        double scaled = u * (2 - (index == 15 ? FourTimes(y => y * y, x) : Math.Pow(x, index + 1)));
        double power = scaled <= 1 ? scaled : 1 / (2 - scaled);
        return index == 15 ? FourTimes(Math.Sqrt, power) : Math.Pow(power, 1 / (index + 1));
    }

    private static double FourTimes(Func<double, double> step, double x) => step(step(step(step(x))));
}
