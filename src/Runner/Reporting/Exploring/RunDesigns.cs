using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>Gathers what a results folder holds of one problem: its combined front and its other results.</summary>
internal static class RunDesigns
{
    /// <summary>Null where nothing has been evaluated.</summary>
    public static Exploration? Of(
        Experiment experiment,
        ProblemEntry entry,
        ResultsFolder folder,
        CancellationToken cancellation
    )
    {
        Problem problem = entry.Problem;
        string frontPath = folder.CombinedFrontOf(entry);
        IReadOnlyList<Solution> front = FrontFile.Read(frontPath, problem);
        var onFront = new HashSet<Solution>(front, EqualityComparer<Solution>.Create(AreAlike, HashOf));
        EvenSample<Solution> others = Thinning.Beside<Solution>(front.Count, SolutionCsv.Header(problem).Count());
        void Add(IEnumerable<Solution> solutions) => others.Add(solutions.Where(each => !onFront.Contains(each)));

        Add(entry.Known);
        foreach (PlannedRun run in experiment.RunsOf(entry))
        {
            cancellation.ThrowIfCancellationRequested();
            if (entry.IsJournalled)
                folder.ReadJournal(run, solutions => Add(InOrderOfIds(solutions)));
            else if (folder.IsFinished(run))
                Add(folder.FrontOf(run));
        }

        Solution[] sample = others.Items;
        if (front.Count + sample.Length == 0)
            return null;
        return new()
        {
            Name = FolderName.Of(entry.Label),
            Columns = [.. ColumnsOf(problem, [.. front, .. sample])],
            Objectives = [.. Enumerable.Range(0, problem.Objectives.Length)],
            Statuses = [.. front.Select(_ => DesignStatus.Front), .. sample.Select(StatusOffFront)],
            LeftOut = others.Seen - sample.Length,
            IsEstimated = entry.IsEstimated,
            Command = ["moeakit", "pick", $"fronts/{Path.GetFileName(frontPath)}"],
        };
    }

    /// <summary>A journal's order depends on the number of jobs. Sorting it in pieces bounds the memory.</summary>
    private static IEnumerable<Solution> InOrderOfIds(IEnumerable<Solution> journal) =>
        journal.Chunk(100_000).SelectMany(piece => piece.OrderBy(solution => solution.Id));

    private static IEnumerable<Column> ColumnsOf(Problem problem, Solution[] solutions)
    {
        double[] Values(Func<Solution, double> value) => [.. solutions.Select(value)];

        foreach ((int j, Objective objective) in problem.Objectives.Index())
        {
            yield return new(objective.Name, ColumnRole.Objective, Values(solution => solution.Objectives[j]))
            {
                Unit = objective.Unit,
                IsMaximized = objective.IsMaximized,
                Limits = objective.Limits,
            };
        }
        foreach ((int k, Constraint constraint) in problem.Constraints.Index())
        {
            ColumnRole role = constraint.IsRecorded ? ColumnRole.Output : ColumnRole.Constraint;
            yield return new(constraint.Name, role, Values(solution => solution.Constraints[k]))
            {
                Unit = constraint.Unit,
                Limits = constraint.Limits,
            };
        }
        foreach ((int i, Variable slot) in problem.Space.Slots.Index())
            yield return Column.OfVariable(slot, Values(solution => solution.Variables[i]));
        yield return Column.OfText("error", ColumnRole.Label, [.. solutions.Select(each => each.Error ?? "")], []);
    }

    private static DesignStatus StatusOffFront(Solution solution) =>
        solution switch
        {
            { IsFailed: true } => DesignStatus.Failed,
            { IsFeasible: true } => DesignStatus.Dominated,
            _ => DesignStatus.Infeasible,
        };

    private static bool AreAlike(Solution? a, Solution? b) =>
        a!.Variables.SequenceEqual(b!.Variables) && a.Objectives.SequenceEqual(b.Objectives);

    private static int HashOf(Solution solution) => solution.Variables.Aggregate(0, HashCode.Combine);
}
