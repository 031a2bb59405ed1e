using MathNet.Numerics.Distributions;
using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class FitnessTests
{
    [Test]
    public void Fronts_match_peeling() =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Awkward(random);
            Assert.That(Ranking.Fronts(pool).Select(Pools.Ids), Is.EqualTo(Pools.Peel(pool).Select(Pools.Ids)));
        });

    [Test]
    public void Crowding_distance_sums_the_scaled_gaps_and_ignores_a_constant_objective() =>
        Assert.That(
            CrowdingDistance.Of(Pools.Of([1, 60, 5], [0, 100, 5], [4, 0, 5], [3, 50, 5])),
            Is.EqualTo(new[] { 0.75 + 0.5, double.PositiveInfinity, double.PositiveInfinity, 0.75 + 0.6 }).Within(1e-12)
        );

    [Test]
    public void Crowding_distance_is_the_sum_of_what_each_objective_gives_alone() =>
        Pools.ForAll(random =>
        {
            Solution[] front = Pools.Sphere(random, random.Next(3, 60), random.Next(2, 4));
            Solution[] withTies = [.. front, .. random.GetItems(front, random.Next(3))];
            double[] sums = new double[withTies.Length];
            for (int j = 0; j < front[0].Minimized.Length; j++)
            {
                double[][] column = [.. withTies.Select(member => new[] { member.Minimized[j] })];
                double[] alone = CrowdingDistance.Of(Pools.Of(column));
                for (int i = 0; i < sums.Length; i++)
                    sums[i] += alone[i];
            }
            Assert.That(CrowdingDistance.Of(withTies), Is.EqualTo(sums));
        });

    [Test]
    public void Crowding_distances_are_never_NaN() =>
        Pools.ForAll(random =>
        {
            Solution[] vast = Pools.Of([-1.7e308, 1.7e308], [0, 0], [0, 0], [1.7e308, -1.7e308]);
            Assert.That(
                Ranking.Fronts(Pools.Awkward(random)).Append(vast).SelectMany(CrowdingDistance.Of),
                Has.None.NaN
            );
        });

    [Test]
    public void Duplicates_are_ranked_into_one_front() =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Awkward(random);
            var ranked = new RankedPopulation();
            foreach (Solution solution in pool)
                ranked.Add(solution);
            foreach (IReadOnlyList<IReadOnlyList<Solution>> fronts in new[] { Ranking.Fronts(pool), ranked.Fronts })
                Assert.That(
                    fronts
                        .SelectMany(front => front.Select(s => (string.Join(' ', s.Minimized), s.Violation)).Distinct())
                        .ToArray(),
                    Is.Unique
                );
        });

    [Test]
    public void HvEa_fitness_matches_its_definition([Values] DensityReading reading) =>
        Pools.ForAll(random =>
        {
            Solution[] pool = Pools.Awkward(random);
            Solution[] feasible = [.. pool.Where(s => s.IsFeasible)];
            double Range(int j) => Math.Max(1, feasible.Max(s => s.Minimized[j]) - feasible.Min(s => s.Minimized[j]));
            double Distance(Solution a, Solution b) =>
                Math.Sqrt(a.Minimized.Select((value, j) => Math.Pow((value - b.Minimized[j]) / Range(j), 2)).Sum());
            double Density(Solution a) =>
                feasible
                    .Where(b => b != a)
                    .Select(b => Distance(a, b))
                    .Order()
                    .Take((int)Math.Sqrt(pool.Length))
                    .Sum(d => Normal.PDF(0, 1, d));
            double Term(double density) =>
                reading == DensityReading.PenalizeCrowding ? density / (1 + 2 * density) : 1 / (density + 2);

            double[] expected =
            [
                .. pool.Select(s => Pools.RawFitness(s, pool) + (s.IsFeasible ? Term(Density(s)) : 0)),
            ];
            Assert.That(StrengthFitness.WithDensity(pool, reading, default), Is.EqualTo(expected).Within(1e-9));
        });
}
