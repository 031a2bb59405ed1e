using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Commands;

/// <summary>Suggestions as the command prints them: the variables, then each result's prediction and range.</summary>
internal static class SuggestionTable
{
    public static IEnumerable<IEnumerable<string>> Rows(Problem problem, IEnumerable<Suggestion> suggestions)
    {
        // Not in brackets, which would pass for a unit, and a prediction for a result, if the table were read back.
        IEnumerable<string> predicted = SolutionCsv
            .Header(problem)
            .SkipLast(problem.Space.Length)
            .SelectMany(name => (string[])[$"{name} predicted", $"{name} low", $"{name} high"]);
        yield return problem.Space.Names.Concat(predicted);

        foreach (Suggestion suggestion in suggestions)
        {
            IEnumerable<string> design = suggestion.Design.Select((value, i) => problem.Space.Slots[i].Format(value));
            yield return design.Concat(suggestion.Predictions.SelectMany(Cells));
        }
    }

    /// <summary>Keeps two digits of the range's width, or three of a value that is small beside it.</summary>
    private static IEnumerable<string> Cells(Prediction? prediction)
    {
        const double FinestWidth = 1e-6;
        if (prediction is not (double median, double low, double high))
            return ["", "", ""];
        double width = Math.Max(high - low, FinestWidth * Math.Abs(median));
        return [Shown(median), Shown(low), Shown(high)];

        string Shown(double value)
        {
            if (value == 0 || width == 0 || !double.IsFinite(width))
                return Numbers.Format(value);
            int place = Math.Min(Rounding.LastPlace(width, 1), Rounding.LastPlace(Math.Abs(value), 2));
            return Numbers.Format(Rounding.ToPlace(value, place));
        }
    }
}
