using MathNet.Numerics.Statistics;
using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// One algorithm's scores on one problem by one indicator. A figure that the scores do not define is NaN.
/// </summary>
/// <param name="Scores">The problem's runs.</param>
/// <param name="Algorithm">The algorithm.</param>
/// <param name="Indicator">The indicator.</param>
/// <param name="Values">The scores of the runs for which it is defined.</param>
/// <param name="Missing">For each other finished run, why it is not.</param>
internal sealed record SummaryRow(
    ProblemScores Scores,
    Labelled<Algorithm> Algorithm,
    Labelled<Indicator> Indicator,
    double[] Values,
    string[] Missing
)
{
    public string Problem => Scores.Problem.Label;

    public double Mean { get; } = Moments.Mean(Values);

    public double StandardDeviation { get; } = Moments.StandardDeviation(Values);

    // R7 is the default of R, NumPy and spreadsheets.
    public double LowerQuartile { get; } = Values.QuantileCustom(0.25, QuantileDefinition.R7);

    public double Median { get; } = Values.QuantileCustom(0.5, QuantileDefinition.R7);

    public double UpperQuartile { get; } = Values.QuantileCustom(0.75, QuantileDefinition.R7);

    /// <summary>The label of the algorithm that the others are tested against.</summary>
    public string Baseline { get; private init; } = "";

    public Comparison? AgainstBaseline { get; private init; }

    /// <summary>Its place among the problem's algorithms by mean, from 1. Equal means share a place.</summary>
    public int? Rank { get; private init; }

    public int Population => Algorithm.Instance.PopulationSizeFor(Scores.Problem.Problem);

    /// <summary>For hypervolume, the best known set of the population's size.</summary>
    public BestKnownSet? BestKnown =>
        BestPossible.AppliesTo(Indicator.Instance)
        && Scores.BestPossible.BestSets.TryGetValue(Population, out BestKnownSet best)
            ? best
            : null;

    public double? Gap => Values.Length == 0 ? null : BestKnown?.Volume - Mean;

    public PublishedFigure? Published { get; private init; }

    public PublishedVerdict Verdict =>
        !BestPossible.AppliesTo(Indicator.Instance) ? PublishedVerdict.NothingAgainst
        : Published?.Mean > Scores.BestPossible.WholeFront?.AtMost ? PublishedVerdict.Impossible
        : Published?.Mean > BestKnown?.Volume ? PublishedVerdict.AboveBestKnown
        : PublishedVerdict.NothingAgainst;

    /// <summary>The objective whose values the scores are; null where they are an indicator's own.</summary>
    public Objective? Objective => Indicator.Instance.GivesObjectiveValue ? Scores.Problem.Problem.Objectives[0] : null;

    /// <summary>What the scores are, and which way is better.</summary>
    /// <param name="shorten">Fits a name to the room that there is.</param>
    public string Heading(Func<string, string> shorten)
    {
        string direction = Indicator.Instance.HigherIsBetter ? "higher is better" : "lower is better";
        if (Objective is not { } objective)
            return $"{shorten(Indicator.Label)} ({direction})";
        string unit = objective.Unit is null ? "" : $"{shorten(objective.Unit)}, ";
        return $"{shorten(Indicator.Label)} {shorten(objective.Name)} ({unit}{direction})";
    }

    /// <summary>A row for each algorithm, with its test against the one labelled <paramref name="baseline"/>.</summary>
    public static IEnumerable<SummaryRow> Of(
        ProblemScores scores,
        Labelled<Indicator> indicator,
        PublishedFigures published,
        string baseline
    )
    {
        var byAlgorithm = scores.Runs.ToLookup(run => run.Run.Algorithm.Label, run => run.Scores[indicator.Label]);
        SummaryRow[] rows =
        [
            .. scores.Problem.Algorithms.Select(algorithm => new SummaryRow(
                scores,
                algorithm,
                indicator,
                [.. byAlgorithm[algorithm.Label].Select(score => score.Value).OfType<double>()],
                [.. byAlgorithm[algorithm.Label].Select(score => score.Reason).OfType<string>()]
            )),
        ];
        bool higherIsBetter = indicator.Instance.HigherIsBetter;
        int sign = higherIsBetter ? 1 : -1;
        int position = Array.FindIndex(rows, row => row.Algorithm.Label == baseline);
        double[][] others = [.. rows.Where((_, i) => i != position).Select(row => row.Values)];
        List<Comparison?> tests = [.. Comparison.Against(rows[position].Values, others, higherIsBetter)];
        tests.Insert(position, null);
        return rows.Select(
            (row, i) =>
                row with
                {
                    Baseline = baseline,
                    AgainstBaseline = tests[i],
                    Rank = row.Values.Length == 0 ? null : 1 + rows.Count(other => sign * other.Mean > sign * row.Mean),
                    Published = published.Find(row.Problem, row.Algorithm.Label, indicator.Label),
                }
        );
    }
}
