using System.Globalization;
using System.Runtime.InteropServices;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Storing;

/// <summary>A run's front after so many evaluations, in the objectives' own signs.</summary>
internal sealed record Snapshot(long Evaluations, PointSet Front)
{
    public static Snapshot Of(Result result) =>
        new(result.Evaluations, PointSet.From(result.Front.Select(solution => solution.Objectives)));
}

/// <summary>
/// A run's <c>history.csv</c>. It holds fronts and not scores, so that it can be scored again on any reference point. A
/// moment with nothing feasible is one row with no objectives.
/// </summary>
internal static class HistoryFile
{
    public const string Name = "history.csv";

    public static void Write(string path, Problem problem, IEnumerable<Snapshot> history) =>
        Csv.Write(
            path,
            ["evaluations", .. problem.Objectives.Select(objective => objective.Name)],
            from snapshot in history
            from point in snapshot
                .Front.ToRows()
                .Select(row => row.Select(Numbers.Format))
                .DefaultIfEmpty(problem.Objectives.Select(_ => ""))
            select point.Prepend(Numbers.Format(snapshot.Evaluations))
        );

    /// <summary>The snapshots in order of time; none if there is no such file.</summary>
    public static IReadOnlyList<Snapshot> Read(string path, Problem problem)
    {
        if (!File.Exists(path))
            return [];
        int objectives = problem.Objectives.Length;
        List<(long Evaluations, List<double> Values)> moments = [];
        foreach ((string[] cells, Place place) in Csv.Read(path).Skip(1))
        {
            if (
                cells.Length != objectives + 1
                || !long.TryParse(cells[0], CultureInfo.InvariantCulture, out long evaluations)
                || evaluations < (moments.Count > 0 ? moments[^1].Evaluations : 1)
            )
                throw Damaged(place);
            if (moments.Count == 0 || evaluations > moments[^1].Evaluations)
                moments.Add((evaluations, []));
            if (cells[1].Length == 0 && cells.Skip(1).All(cell => cell.Length == 0))
                continue;
            foreach (string cell in cells.AsSpan(1))
                moments[^1]
                    .Values.Add(
                        Numbers.TryParse(cell, out double value) && double.IsFinite(value)
                            ? value
                            : throw Damaged(place)
                    );
        }
        return
        [
            .. moments.Select(moment => new Snapshot(
                moment.Evaluations,
                PointSet.From(CollectionsMarshal.AsSpan(moment.Values), objectives)
            )),
        ];
    }

    private static InputException Damaged(Place place) => place.Error($"this row is damaged. {ResultsFolder.Cure}");
}
