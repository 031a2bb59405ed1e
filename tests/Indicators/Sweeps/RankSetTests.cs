using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Tests.Sweeps;

public class RankSetTests
{
    [Test]
    public void The_member_before_a_rank_is_that_of_a_sorted_set([Values(1, 63, 64, 4095, 4096, 300_000)] int highest)
    {
        var random = new Random(highest);
        var ranks = new RankSet(new ulong[RankSet.WordsFor(highest)], highest);
        var expected = new SortedSet<int> { 0 };
        for (int step = 0; step < 2000; step++)
        {
            int rank = step == 0 ? highest : random.Next(1, highest + 1);
            int before = expected.GetViewBetween(0, rank - 1).Max;
            Assert.That(ranks.Before(rank), Is.EqualTo(before));

            if (before > 0 && random.Next(5) < 2 && expected.Remove(before))
                ranks.Remove(before);
            else if (expected.Add(rank))
                ranks.Add(rank);
        }
    }
}
