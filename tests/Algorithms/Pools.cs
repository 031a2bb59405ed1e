using CsCheck;
using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

/// <summary>Sets of solutions to select from, and the slow, obvious ranking that selection is held to.</summary>
internal static class Pools
{
    public static Problem ProblemOf(int objectives) => new Formula(objectives, Formula.Line, Constraint.AtMost("c", 0));

    public static Solution[] Of(params double[][] rows) =>
        [.. rows.Select((row, i) => new Candidate(ProblemOf(row.Length), i, [0, 0, 0]).Complete(row, [0]))];

    /// <summary>Checks a property for 150 generators, the same ones in every run.</summary>
    public static void ForAll(Action<Random> property)
    {
        for (uint stream = 1; stream <= 150; stream++)
            Gen.Int.Sample(
                seed => property(new Random(seed)),
                seed: new PCG(stream, stream).ToString(),
                iter: 1,
                threads: 1
            );
    }

    /// <summary>Full of ties, duplicates, dominated points, violations and failures.</summary>
    public static Solution[] Awkward(Random random)
    {
        int objectives = random.Next(1, 5);
        int levels = random.Next(1, 9);
        Problem problem = ProblemOf(objectives);
        return
        [
            .. Enumerable
                .Range(0, random.Next(2, 40))
                .Select(id =>
                    new Candidate(problem, id, [0, 0, 0]).Complete(
                        [.. Enumerable.Range(0, objectives).Select(_ => (double)random.Next(levels))],
                        [
                            random.Next(10) switch
                            {
                                0 => double.NaN,
                                1 or 2 => random.Next(1, 4),
                                _ => 0,
                            },
                        ]
                    )
                ),
        ];
    }

    /// <summary>Mutually non-dominated points in general position.</summary>
    public static Solution[] Sphere(Random random, int count, int objectives) =>
        Of([
            .. Enumerable
                .Range(0, count)
                .Select(_ => Enumerable.Range(0, objectives).Select(_ => random.NextDouble()).ToArray())
                .Select(row => row.Select(value => value / Math.Sqrt(row.Sum(v => v * v))).ToArray()),
        ]);

    public static List<Solution[]> Peel(IEnumerable<Solution> pool)
    {
        List<Solution[]> fronts = [];
        for (Solution[] left = [.. pool]; left.Length > 0; left = [.. left.Except(fronts[^1])])
            fronts.Add([.. left.Where(solution => !left.Any(other => other.Dominates(solution)))]);
        return fronts;
    }

    public static long[] Ids(IEnumerable<Solution> solutions) => [.. solutions.Select(solution => solution.Id).Order()];

    public static double Distance(Solution a, Solution b) =>
        Math.Sqrt(a.Minimized.Zip(b.Minimized, (x, y) => (x - y) * (x - y)).Sum());

    public static double RawFitness(Solution solution, Solution[] pool) =>
        pool.Where(other => other.Dominates(solution)).Sum(other => pool.Count(other.Dominates));
}
