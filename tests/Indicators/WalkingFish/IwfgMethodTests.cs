using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;
using MoeaKit.Indicators.Tests.Slicing;
using MoeaKit.Indicators.WalkingFish;

namespace MoeaKit.Indicators.Tests.WalkingFish;

[TestFixture(3, false, true)]
[TestFixture(1, false, false)]
[TestFixture(3, true, true)]
[TestFixture(64, false, true)]
public class IwfgMethodTests(int depth, bool sliceEveryChunk, bool rank) : MethodContract
{
    private protected override Method Method { get; } = new IwfgMethod();

    private protected override HypervolumeOptions Options =>
        new()
        {
            Iwfg = new()
            {
                Depth = depth,
                SliceEveryChunk = sliceEveryChunk,
                Rank = rank,
            },
        };

    [Test]
    public void Breaking_off_after_every_chunk_changes_no_bit()
    {
        Job job = JobOf(Plane(40, 6));
        using Boxes boxes = new(job);
        using Chunks whole = new(boxes.Set, job.Options.Iwfg, CancellationToken.None);
        using Chunks broken = new(boxes.Set, job.Options.Iwfg, CancellationToken.None);
        double[] partials = new double[job.Count];
        int rounds = 0;
        for (
            int[] open = [.. Enumerable.Range(0, job.Count)];
            open.Length > 0;
            open = [.. open.Where(i => !broken.IsComplete(i))], rounds++
        )
        {
            foreach (int i in open)
            {
                double partial = broken.Grow(i, job.Count, 0);
                Assert.That(partial, Is.GreaterThanOrEqualTo(partials[i]));
                partials[i] = partial;
            }
        }

        Assert.That(rounds, Is.GreaterThan(5));
        for (int i = 0; i < job.Count; i++)
            Assert.That(whole.Grow(i, job.Count, double.PositiveInfinity), Is.EqualTo(partials[i]));
    }

    [Test]
    public void The_queue_finds_the_least_of_a_large_front()
    {
        Job job = JobOf(Plane(200, 5));
        Contributor expected = new HsoMethod().LeastContributor(job);
        Contributor actual = Method.LeastContributor(job);
        Assert.That(actual.Index, Is.EqualTo(expected.Index));
        Assert.That(actual.Contribution, Is.EqualTo(expected.Contribution).Within(1e-14));
    }
}
