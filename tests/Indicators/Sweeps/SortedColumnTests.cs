using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Tests.Sweeps;

public class SortedColumnTests
{
    private static readonly Dictionary<string, Func<Random, double>> Draws = new()
    {
        ["even"] = random => random.NextDouble() - 0.5,
        ["ties and signed zeros"] = random => random.Next(3) * (random.Next(2) - 0.5),
        ["every magnitude"] = random => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-1074, 1025)),
        ["subnormal"] = random => random.Next(-500, 500) * double.Epsilon,
        ["tight clusters"] = random => Math.Pow(1e6, random.Next(6)) * (1 + (random.Next(1000) * 1e-15)),
        ["infinities"] = random => random.Next(-9, 10) / (double)random.Next(1, 9) * double.MaxValue,
        ["an outlier"] = random => random.Next(200) == 0 ? 1e9 : random.NextDouble(),
        ["the widest range"] = random => (random.Next(-50, 51) / 50.0) * double.MaxValue,
    };

    private static IEnumerable<string> Shapes => Draws.Keys;

    [Test]
    public void The_order_is_that_of_a_stable_sort(
        [ValueSource(nameof(Shapes))] string shape,
        [Values(1, 24, 25, 64, 300, 20_000)] int count
    )
    {
        var random = new Random(count);
        double[] values = [.. Enumerable.Range(0, count).Select(_ => Draws[shape](random))];
        using var column = new SortedColumn(count, CancellationToken.None);

        SortedColumn.Entry[] sorted = column.Sort(values, 1, 0).ToArray();

        Assert.That(
            sorted
                .Select(entry => (entry.Value, entry.Point))
                .SequenceEqual(values.Select((value, i) => (value, i)).OrderBy(pair => pair.value))
        );
    }
}
