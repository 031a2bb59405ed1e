using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Spawning;

namespace MoeaKit.Indicators.Tests.Spawning;

/// <summary>
/// The counts are from Tables I and III of While et al., "A Faster Algorithm for Calculating Hypervolume".
/// </summary>
public sealed class LebMeasureTests
{
    [TestCase(2, 2, 2, 1)]
    [TestCase(2, 9, 256, 255)]
    [TestCase(5, 3, 25, 9)]
    [TestCase(5, 7, 15_625, 11_529)]
    [TestCase(8, 6, 32_768, 15_961)]
    [TestCase(10, 2, 10, 1)]
    [TestCase(10, 6, 100_000, 40_951)]
    public void The_pathological_pattern_takes_the_published_hypercuboids_unless_reordered(
        int points,
        int objectives,
        int all,
        int first
    )
    {
        double[][] boxes =
        [
            .. Enumerable
                .Range(1, points)
                .Select(i => Enumerable.Range(0, objectives).Select(j => j == 0 ? i : points + 1.0 - i).ToArray()),
        ];
        Job job = new(
            boxes.SelectMany(box => box).Select(side => -side).ToArray(),
            new double[objectives],
            new(),
            default
        );
        LebMeasure list = new(objectives, default);
        for (int i = points - 1; i >= 0; i--)
            list.Push(boxes[i]);
        list.PopExclusive();

        Assert.That(list.Hypercuboids, Is.EqualTo(first));
        Assert.That(new LebMeasureMethod(reorder: false).Measure(job).Hypercuboids, Is.EqualTo(all));
        Assert.That(new LebMeasureMethod().Measure(job).Hypercuboids, Is.EqualTo(points));
    }
}
