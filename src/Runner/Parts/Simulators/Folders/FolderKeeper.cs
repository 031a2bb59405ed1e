using System.Runtime.ExceptionServices;
using MoeaKit.Core;

namespace MoeaKit.Runner.Parts;

/// <summary>Removes those of a run's folders that an evaluation could not know would be needless.</summary>
internal sealed class FolderKeeper(FolderProblem problem, string runFolder) : Observer
{
    private readonly KeptFolders folders = new(runFolder);
    private IReadOnlyList<Solution> front = [];
    private Solution[] latest = [];

    /// <summary>
    /// The front of a noisy problem rests on estimates, so a design that has been beaten may yet be on it.
    /// </summary>
    private bool Prunes => problem.Keep == Keep.Front && !problem.IsNoisy;

    /// <summary>
    /// Before the run goes on: takes in its journal, and removes what evaluations that were cut short have left.
    /// </summary>
    public void Resume(IEnumerable<Solution> journalled)
    {
        HashSet<long> cutShort = [.. folders.Ids()];
        List<Solution> withFolders = [];
        foreach (Solution solution in journalled)
        {
            if (cutShort.Remove(solution.Id))
                withFolders.Add(solution);
        }
        foreach (long id in cutShort)
            folders.TryRemove(id);
        Admit(withFolders);
    }

    public override void OnEvaluated(Solution solution)
    {
        // A full disk says nothing about the design. Ending the run here keeps it out of the journal.
        if (solution.Exception is IOException or UnauthorizedAccessException)
            ExceptionDispatchInfo.Throw(solution.Exception);
        latest = [solution];
    }

    /// <summary>Only now that a result is in the journal may it cost those that it beats their folders.</summary>
    internal override void OnTold() => Admit(latest);

    /// <summary>When the run has ended.</summary>
    public void Finish() => folders.RemoveIfEmpty();

    private void Admit(IEnumerable<Solution> solutions)
    {
        if (!Prunes)
            return;
        Solution[] rivals = [.. front, .. solutions.Where(solution => solution.IsFeasible)];
        front = Result.FrontOf(rivals);
        foreach (Solution beaten in rivals.Except(front))
            folders.TryRemove(beaten.Id);
    }
}
