using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public sealed class PopulationTests
{
    [Test]
    public void Updated_ranks_match_sorting_afresh() =>
        Pools.ForAll(random =>
        {
            var ranked = new RankedPopulation();
            List<Solution> members = [];
            foreach (Solution solution in Pools.Awkward(random))
            {
                ranked.Add(solution);
                members.Add(solution);
                if (ranked.Count > 15)
                {
                    int loser = random.Next(ranked.WorstFront.Length);
                    members.Remove(ranked.WorstFront[loser]);
                    ranked.RemoveFromWorstFront(loser);
                }
                Assert.That(ranked.Fronts.Select(Pools.Ids), Is.EqualTo(Pools.Peel(members).Select(Pools.Ids)));
            }
            Assert.That(
                Pools.Ids(Enumerable.Range(0, ranked.Count).Select(i => ranked[i])),
                Is.EqualTo(Pools.Ids(members))
            );
        });

    [Test]
    public void The_archive_holds_one_solution_of_each_non_dominated_box() =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Awkward(random);
            double side = 0.5 + 2 * random.NextDouble();
            var archive = new EpsilonArchive(pool[0].Minimized.Length, [side]);
            foreach (Solution solution in pool)
                archive.Offer(solution);

            double[] Box(Solution s) => [.. s.Minimized.Select(value => Math.Floor(value / side))];
            double[][] boxes = [.. pool.Where(s => s.IsFeasible).Select(Box)];
            Assert.That(
                archive.Members.Select(s => string.Join(' ', Box(s))),
                Is.EquivalentTo(
                    boxes
                        .Where(box => !boxes.Any(other => Pareto.Dominates(other, box)))
                        .Select(box => string.Join(' ', box))
                        .Distinct()
                )
            );
        });

    [Test]
    public void Within_a_box_the_solution_nearest_its_corner_stays()
    {
        Solution[] pool = Pools.Of([1.1, 19], [1.4, 14], [1.9, 11], [1.5, 15]);
        var archive = new EpsilonArchive(2, [1, 10]);
        foreach (Solution solution in pool)
            archive.Offer(solution);
        Assert.That(archive.Members, Is.EqualTo(new[] { pool[1] }));
    }
}
