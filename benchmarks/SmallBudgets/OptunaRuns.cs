using System.Text.Json;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>Optuna's runs, which take minutes. Each is kept in a folder as it ends, and never made again.</summary>
internal sealed class OptunaRuns(string folder)
{
    public const string Gp = "GPSampler";
    public const string Tpe = "TPESampler";
    public const int Seeds = 11;

    private static readonly (string Sampler, Contest Contest)[] Pairings =
    [
        .. Contest.Exact.Concat(Contest.Noisy).Select(contest => (Gp, contest)),
        .. Contest.Exact.Select(contest => (Tpe, contest)),
    ];

    /// <summary>The stored runs, from seed 1 on.</summary>
    public List<Run> Of(string sampler, Contest contest) =>
        [
            .. Enumerable
                .Range(1, Seeds)
                .Select(seed => PathOf(sampler, contest, seed))
                .TakeWhile(File.Exists)
                .Select(path => JsonSerializer.Deserialize<Run>(File.ReadAllText(path))!),
        ];

    /// <summary>
    /// Adds runs while they fit in the processor time, which the stored ones count towards. The next seed goes to the
    /// pairing that has had the least time, so all get a first seed, and cheap ones get more.
    /// </summary>
    public void Complete(string python, TimeSpan allowed)
    {
        if (Next(allowed) is null)
            return;
        Directory.CreateDirectory(folder);
        using OptunaPeer optuna = new(python);
        while (Next(allowed) is (string sampler, Contest contest, int seed))
        {
            Run run = optuna.Optimize(sampler, contest, seed);
            string path = PathOf(sampler, contest, seed);
            File.WriteAllText($"{path}.part", JsonSerializer.Serialize(run));
            File.Move($"{path}.part", path);
            Console.Error.WriteLine($"{sampler}, {contest.Name}, seed {seed}: {run.Seconds:F1} s");
        }
    }

    private (string Sampler, Contest Contest, int Seed)? Next(TimeSpan allowed)
    {
        var progress = Pairings
            .Select(pairing =>
            {
                List<Run> runs = Of(pairing.Sampler, pairing.Contest);
                return (pairing.Sampler, pairing.Contest, Done: runs.Count, Spent: runs.Sum(run => run.Seconds));
            })
            .ToList();
        double left = allowed.TotalSeconds - progress.Sum(each => each.Spent);
        foreach ((string sampler, Contest contest, int done, double spent) in progress.OrderBy(each => each.Spent))
        {
            double expected = done == 0 ? 0 : spent / done;
            if (done < Seeds && expected < left)
                return (sampler, contest, done + 1);
        }
        return null;
    }

    private string PathOf(string sampler, Contest contest, int seed) =>
        Path.Combine(folder, $"{contest.Name.Replace(' ', '-')}-{sampler}-{seed}.json");
}
