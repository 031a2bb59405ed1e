using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>The penalty values with which a user's model answered bad designs.</summary>
internal static class ProblemPenalties
{
    /// <param name="entry">The problem, whose combined front has been written.</param>
    /// <param name="runs">Its finished runs.</param>
    /// <param name="fronts">Their fronts, minimised.</param>
    /// <param name="folder">Where they are.</param>
    public static Penalties Of(ProblemEntry entry, PlannedRun[] runs, PointSet[] fronts, ResultsFolder folder)
    {
        if (!entry.IsOwn)
            return Penalties.None;
        double[]? reference = entry.Reference is null ? null : Signs.Of(entry.Problem.Objectives).Turn(entry.Reference);
        IReadOnlyList<Solution> combined = FrontFile.Read(folder.CombinedFrontOf(entry), entry.Problem);
        List<PointSet> sets = [.. fronts, Solution.PointsOf(combined)];
        var onFronts = Penalties.Among(sets, reference);
        if (onFronts.Any || runs.FirstOrDefault(run => !run.IsImported) is not { } searched)
            return onFronts;

        // A penalty in every objective is dominated, so that only a journal shows it.
        folder.ReadJournal(searched, all => sets.Add(Solution.PointsOf([.. all.Where(each => each.IsFeasible)])));
        return Penalties.Among(sets, reference);
    }

    /// <summary>What to tell the user of them; null if there are none.</summary>
    public static string? Warning(ProblemScores scores)
    {
        if (!scores.Penalties.Any)
            return null;
        IReadOnlyList<Objective> objectives = scores.Problem.Problem.Objectives;
        string NameOf(int objective) => InputException.Quote(objectives[objective].Name);
        const string Effect = "scores and plots leave those designs out, though the results folder keeps them";
        return $"{scores.Problem.Label}: {PenaltyNotes.Of(scores.Penalties, Signs.Of(objectives), NameOf, Effect)}";
    }
}
