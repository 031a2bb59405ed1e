using CsvHelper;
using MoeaKit.Problems;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>The hypervolume of the best known set of some size on a problem's true front.</summary>
/// <param name="Volume">Its hypervolume.</param>
/// <param name="IsQuick">Whether it comes from a quick search, which a long one might beat.</param>
internal readonly record struct BestKnownSet(double Volume, bool IsQuick);

/// <summary>
/// Looks a best known set up among those that the shipped experiments need, or else searches for one quickly.
/// </summary>
internal static class BestKnownSets
{
    private const int MaxQuickPoints = 300;
    private const double QuickEffort = 0.05;

    /// <summary>The rows of best-known.csv. Its first lines give the command that makes each again.</summary>
    public static IReadOnlyList<Row> Stored { get; } = [.. ReadStored()];

    public static BestKnownSet? For(
        ProblemEntry entry,
        IReadOnlyList<double> reference,
        int points,
        int jobs,
        CancellationToken cancellation
    )
    {
        if (
            entry.BenchmarkName is { } name
            && Stored.FirstOrDefault(row =>
                row.Problem == name && row.Points == points && row.Reference.SequenceEqual(reference)
            )
                is { } stored
        )
            return new(stored.Volume, IsQuick: false);
        if (entry.Problem is StandInProblem standIn)
            return standIn.Answers.BestSets.TryGetValue(PluginAnswers.KeyOf(points, reference), out double volume)
                ? new(volume, IsQuick: true)
                : null;
        if (points > MaxQuickPoints || !OptimalSet.CanFind(entry.Problem))
            return null;
        return new(
            OptimalSet
                .Find(entry.Problem, points, reference, new() { Effort = QuickEffort, Threads = jobs }, cancellation)
                .Hypervolume,
            IsQuick: true
        );
    }

    private static IEnumerable<Row> ReadStored()
    {
        using var csv = CsvReader.Create(
            typeof(BestKnownSets).Assembly.GetManifestResourceStream("best-known.csv")!,
            new CsvReaderOptions { Separator = ',', CommentPrefix = '#' }
        );
        while (csv.Read())
            yield return new(
                csv.GetString(0),
                [.. csv.GetString(1).Split(' ').Select(Number)],
                (int)Number(csv.GetString(2)),
                Number(csv.GetString(3))
            );

        static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
    }

    internal sealed record Row(string Problem, double[] Reference, int Points, double Volume);
}
