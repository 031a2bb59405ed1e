using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class CrowdingPruningTests
{
    [Test]
    public void It_keeps_what_measuring_afresh_after_each_removal_keeps() =>
        Pools.ForAll(random =>
        {
            Solution[] front = Pools.Sphere(random, random.Next(10, 40), random.Next(2, 5));
            int count = random.Next(8, front.Length);
            List<Solution> left = [.. front];
            while (left.Count > count)
                left.RemoveAt(CrowdingDistance.Of(left).Index().MinBy(member => member.Item).Index);
            Assert.That(Pools.Ids(CrowdingPruning.Keep(front, count, random, default)), Is.EqualTo(Pools.Ids(left)));
        });

    [Test]
    public void No_survivor_is_dominated_by_one_that_was_dropped() =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Awkward(random);
            int count = random.Next(1, pool.Length + 3);
            List<Solution> kept = CrowdingPruning.Keep(pool, count, random, default);
            Assert.That(kept, Has.Count.EqualTo(Math.Min(count, pool.Length)).And.Unique);
            Assert.That(pool.Except(kept).Where(dropped => kept.Exists(dropped.Dominates)), Is.Empty);
        });
}
