using System.Globalization;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Running;

/// <summary>One share of an experiment's runs, numbered from 1.</summary>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Parse(string text, Place place) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1
        && number <= count
            ? new(number, count)
            : throw place.Error(
                $"{InputException.Quote(text)} is not K/N with K from 1 to N. Write it like --shard 2/8."
            );

    /// <summary>The plan is dealt out like cards, so that each share gets its part of the slow problems.</summary>
    public IEnumerable<PlannedRun> Of(Experiment experiment) =>
        experiment.Runs.Where((_, index) => index % Count == Number - 1);
}
