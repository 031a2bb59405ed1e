using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class IndicatorSurvivalTests
{
    [Test]
    public void It_keeps_what_the_papers_formula_keeps() =>
        Pools.ForAll(random =>
        {
            int objectives = random.Next(2, 5);
            int count = random.Next(3, 8);
            Solution[] pool = Pools.Of([
                .. Enumerable
                    .Range(0, 12)
                    .Select(_ => Enumerable.Range(1, objectives).Select(j => j * random.NextDouble()).ToArray()),
            ]);
            double[] ranges =
            [
                .. Enumerable
                    .Range(0, objectives)
                    .Select(j => pool.Max(s => s.Minimized[j]) - pool.Min(s => s.Minimized[j])),
            ];
            double Epsilon(Solution a, Solution b) =>
                ranges.Select((range, j) => (a.Minimized[j] - b.Minimized[j]) / range).Max();
            double largest = pool.Max(a => pool.Max(b => Math.Abs(Epsilon(a, b))));

            List<Solution> left = [.. pool];
            while (left.Count > count)
                left.Remove(
                    left.MinBy(x => left.Where(y => y != x).Sum(y => -Math.Exp(-Epsilon(y, x) / (largest * 0.05))))
                );
            Assert.That(
                Pools.Ids(new IndicatorSurvival(0.05).Keep(pool, count, Pools.ProblemOf(objectives), random).Members),
                Is.EqualTo(Pools.Ids(left))
            );
        });
}
