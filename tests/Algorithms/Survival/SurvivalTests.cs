using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public sealed class SurvivalTests
{
    private static Survival[] Rules => [new CrowdingSurvival(), new StrengthSurvival(), new HypervolumeSurvival()];

    [TestCaseSource(nameof(Rules))]
    public void No_survivor_is_dominated_by_a_loser_or_fitter_than_its_dominator(Survival rule) =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Awkward(random);
            int count = random.Next(1, pool.Length + 3);
            Survivors survivors = Keep(rule, pool, count, random);
            Solution[] kept = [.. survivors.Members];

            Assert.That(kept, Has.Length.EqualTo(Math.Min(count, pool.Length)).And.Unique);
            Assert.That(survivors.Fitness.All(double.IsFinite));
            Assert.That(pool.Except(kept).Where(loser => kept.Any(loser.Dominates)), Is.Empty);
            Assert.That(
                kept.Where((a, i) => kept.Where((b, k) => a.Dominates(b) && survivors.Compare(i, k) >= 0).Any()),
                Is.Empty
            );
        });

    [TestCaseSource(nameof(Rules))]
    public void Ties_are_broken_by_the_generator(Survival rule)
    {
        Solution[] copies = Pools.Of([1, 1], [1, 1], [1, 1], [1, 1]);
        var random = new Random(1);
        Assert.That(
            Enumerable.Range(0, 60).Select(_ => Keep(rule, copies, 1, random).Members[0]).Distinct().Count(),
            Is.EqualTo(4)
        );
    }

    [TestCaseSource(nameof(Rules))]
    public void Cancellation_stops_the_work(Survival rule) =>
        Assert.Throws<OperationCanceledException>(() =>
            rule.Keep(
                Pools.Sphere(new Random(1), 9, 3),
                4,
                Pools.ProblemOf(3),
                new Random(1),
                new CancellationToken(true)
            )
        );

    [Test]
    public void Crowding_keeps_the_members_with_the_most_room() =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Sphere(random, 20, random.Next(2, 5));
            double Gap(double value, double[] all) =>
                value == all.Min() || value == all.Max()
                    ? double.PositiveInfinity
                    : (all.Where(v => v > value).Min() - all.Where(v => v < value).Max()) / (all.Max() - all.Min());
            double Room(Solution s) =>
                s.Minimized.Select((value, j) => Gap(value, [.. pool.Select(other => other.Minimized[j])])).Sum();
            Assert.That(
                Pools.Ids(Keep(new CrowdingSurvival(), pool, 12, random).Members),
                Is.EqualTo(Pools.Ids(pool.OrderByDescending(Room).Take(12)))
            );
        });

    [Test]
    public void Strength_fitness_matches_its_definition() =>
        Pools.ForAll(random =>
        {
            Solution[] pool = [.. Pools.Awkward(random).Where(s => s.IsFeasible)];
            if (pool.Length < 2)
                return;
            double Fitness(Solution s) =>
                Pools.RawFitness(s, pool)
                + 1
                    / (
                        2
                        + pool.Select(other => Pools.Distance(s, other)).Order().ElementAt((int)Math.Sqrt(pool.Length))
                    );
            Survivors survivors = Keep(new StrengthSurvival(), pool, pool.Length / 2, random);
            Assert.That(survivors.Fitness, Is.EqualTo(survivors.Members.Select(Fitness).ToArray()).Within(1e-9));
        });

    [Test]
    public void Truncation_matches_sorting_every_distance_afresh([Values] bool onGrid) =>
        Pools.ForAll(random =>
        {
            Solution[] front = onGrid
                ? Pools.Of([.. Enumerable.Range(0, 24).Select(_ => new double[] { random.Next(5), random.Next(5) })])
                : Pools.Sphere(random, 24, 3);
            AssertTruncates(front, random.Next(1, front.Length));
        });

    [Test]
    public void Truncation_settles_the_deep_ties_of_an_evenly_spaced_front() =>
        AssertTruncates(
            Pools.Of([.. Enumerable.Range(0, 150).Select(i => new double[] { i * 7 % 150, -(i * 7 % 150) })]),
            count: 130
        );

    [Test]
    public void Hypervolume_survival_removes_the_least_loss_one_at_a_time([Values(null, 0.01, 1.05)] double? limit) =>
        Pools.ForAll(random =>
        {
            int objectives = random.Next(2, 5);
            Solution[] pool = Pools.Sphere(random, 12, objectives);
            // Nothing is inside 0.01, so the adaptive reference stays in use.
            double[] reference =
            [
                .. Enumerable
                    .Range(0, objectives)
                    .Select(j =>
                        limit > 1 ? limit.Value : 2 * pool.Max(s => s.Minimized[j]) - pool.Min(s => s.Minimized[j])
                    ),
            ];
            List<Solution> left = [.. pool];
            while (left.Count > 5)
                left.Remove(
                    left.MaxBy(s => Hypervolume.Of(Solution.PointsOf([.. left.Where(other => other != s)]), reference))
                );

            var rule = new HypervolumeSurvival
            {
                Reference = limit is null ? null : [.. Enumerable.Repeat(limit.Value, objectives)],
            };
            Assert.That(Pools.Ids(Keep(rule, pool, 5, random).Members), Is.EqualTo(Pools.Ids(left)));
        });

    private static void AssertTruncates(Solution[] front, int count)
    {
        var lexicographic = Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));
        List<Solution> left = [.. front];
        while (left.Count > count)
        {
            Solution crowded = left.MinBy(
                s => left.Select(other => Pools.Distance(s, other)).Order().ToArray(),
                lexicographic
            );
            left.Remove(left.Last(s => Pools.Distance(s, crowded) == 0));
        }
        Assert.That(Truncation.Keep(front, count, default), Is.EqualTo(Pools.Ids(left)));
    }

    private static Survivors Keep(Survival rule, Solution[] pool, int count, Random random) =>
        rule.Keep(pool, count, Pools.ProblemOf(pool[0].Minimized.Length), random);
}
