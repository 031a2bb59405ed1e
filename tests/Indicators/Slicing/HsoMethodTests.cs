using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Slicing;

public class HsoMethodTests : MethodContract
{
    private protected override Method Method { get; } = new HsoMethod();

    [Test]
    public void The_work_never_passes_the_papers_bound() =>
        AwkwardSets
            .Of(1, 7, 20)
            .Check(200, set =>
                Assert.That(Segments(set, reorder: false), Is.InRange(1, Bound(set.Rows.Length, set.Reference.Length)))
            );

    [Test]
    public void A_degenerate_front_meets_the_bound_until_its_objectives_are_reordered([Range(3, 7)] int objectives)
    {
        const int Count = 12;
        AwkwardSet arc = new(
            [
                .. Enumerable
                    .Range(0, Count)
                    .Select(i => Enumerable.Repeat((double)i, objectives - 1).Append(-i).ToArray()),
            ],
            [.. Enumerable.Repeat(20.0, objectives)]
        );

        Assert.That(Segments(arc, reorder: false), Is.EqualTo(Bound(Count, objectives)));
        Assert.That(Segments(arc, reorder: true), Is.EqualTo(Count));
    }

    /// <summary>C(points + objectives - 2, objectives - 1).</summary>
    private static long Bound(int points, int objectives) =>
        Enumerable.Range(1, objectives - 1).Aggregate(1L, (bound, k) => bound * (points - 1 + k) / k);

    private long Segments(AwkwardSet set, bool reorder)
    {
        Job job = JobOf(set);
        using Boxes boxes = new(job, reorder ? SlicingOrder.Choose(job) : []);
        using Slicer slicer = new(job.Objectives, CancellationToken.None);
        slicer.Covered(boxes.Set);
        return slicer.Segments;
    }
}
