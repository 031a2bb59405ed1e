using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Commands;

/// <summary>What the command says beside its table.</summary>
internal static class SuggestionNotes
{
    public static IEnumerable<string> OnTrials(string file, TrialTable table)
    {
        foreach (string warning in table.Warnings)
            yield return warning;
        foreach (LabTrial trial in table.Trials.Where(trial => trial.Objection is not null))
            yield return $"{trial.Objection} The row is still learnt from.";

        int waiting = table.Trials.Count(trial => trial.IsOut);
        int partial = table.Trials.Count(trial => trial.IsOut && trial.Values.Any(double.IsFinite));
        int failed = table.Trials.Count(trial => trial.Error is not null);
        List<string> counts = [$"{Numbers.Count(table.Trials.Count - waiting - failed, "trial")} with results"];
        if (failed > 0)
            counts.Add(Invariant($"{failed} failed"));
        if (waiting > 0)
            counts.Add(Invariant($"{waiting} still out"));
        string used = partial > 0 ? Invariant($" What is filled in for {partial} of those is used.") : "";
        yield return File.Exists(file) ? $"{file} has {string.Join(", ", counts)}.{used}" : $"There is no {file} yet.";
    }

    /// <summary>The <paramref name="rows"/> are those that the suggestions were written to, if they were.</summary>
    public static IEnumerable<string> OnSuggestions(string file, List<Suggestion> suggestions, int wanted, int[] rows)
    {
        const string Cure = "Widen a variable, or set 'noisy: true' to repeat trials.";
        if (suggestions.Count == 0)
        {
            yield return $"Every possible design has been tried or is still out, so nothing is left. {Cure}";
            yield break;
        }
        if (suggestions.Count < wanted)
        {
            string left = suggestions.Count == 1 ? "1 design is" : Invariant($"{suggestions.Count} designs are");
            yield return $"Only {left} left: every other has been tried or is still out. {Cure}";
        }
        foreach (LabTrial repeated in suggestions.Select(each => each.Repeats).OfType<LabTrial>())
            yield return $"{repeated.Place} is suggested again: with noise, no new design would tell more.";

        yield return Array.TrueForAll(suggestions[0].Predictions, prediction => prediction is null)
            ? "There are too few results to predict from, so these trials are spread over the variables' ranges."
            : "Nine results in ten should lie from 'low' to 'high'.";
        yield return rows.Length == 0
            ? $"--append adds what is suggested to {file}."
            : $"Added {RowsIn(rows)} to {file}. Fill in the results there, then ask again.";
    }

    private static string RowsIn(int[] rows) =>
        rows switch
        {
            [var only] => Invariant($"row {only}"),
            [var first, .., var last] when last - first == rows.Length - 1 => Invariant($"rows {first} to {last}"),
            _ => $"rows {string.Join(", ", rows)}",
        };
}
