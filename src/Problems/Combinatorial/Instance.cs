namespace MoeaKit.Problems;

/// <summary>
/// The numbers of a generated problem. They come from SplitMix64 (Steele, Lea and Flood, "Fast Splittable Pseudorandom
/// Number Generators"), written out so that no platform or version of a library can change an instance.
/// </summary>
internal static class Instance
{
    public const string SeedSetting =
        "Which instance it is. One seed gives the same instance everywhere, whatever the run's seed.";
    public const int MinVariables = 3;
    public const int MaxVariables = 100_000;

    public static int CheckedVariables(int variables) =>
        Benchmark.InRange(nameof(variables), variables, MinVariables, MaxVariables);

    /// <summary>
    /// For each objective in turn, a pair of whole numbers from <paramref name="min"/> to <paramref name="max"/> for
    /// each variable.
    /// </summary>
    public static (int, int)[][] Pairs(int seed, int objectives, int variables, int min, int max)
    {
        // A field is initialised before the arguments of the base constructor are checked.
        Benchmark.CheckedObjectives(objectives);
        CheckedVariables(variables);
        ulong state = (ulong)Benchmark.InRange(nameof(seed), seed, 0, int.MaxValue);
        return
        [
            .. Enumerable
                .Range(0, objectives)
                .Select(_ => Enumerable.Range(0, variables).Select(_ => (Next(), Next())).ToArray()),
        ];

        int Next()
        {
            ulong z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return min + (int)((z ^ (z >> 31)) % (ulong)(max - min + 1));
        }
    }
}
