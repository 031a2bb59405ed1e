using System.Runtime.InteropServices;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Follows a feasible front from step to step. Any front may be given, but the work is
/// least where members keep their order and newcomers come last.
/// </summary>
internal sealed class TrackedFront(SelectionFrame frame, Func<double[], Random, IContributors> newSet)
{
    private readonly List<Solution> members = [];
    private readonly List<Solution> changed = [];
    private readonly List<int> ids = [];
    private IContributors? set;

    /// <summary>The position of the member that the front can best do without.</summary>
    public int LeastContributor(ReadOnlySpan<Solution> front, Random random, CancellationToken cancellationToken)
    {
        changed.Clear();
        if (set is not null)
            RemoveLeavers(set, front, cancellationToken);
        changed.AddRange(front[members.Count..]);
        if (set is null || !frame.TryFollow(front, CollectionsMarshal.AsSpan(changed)))
        {
            frame.Fit(front);
            set = newSet(frame.Reference, random);
            members.Clear();
            ids.Clear();
        }

        set.MoveReference(frame.Reference);
        foreach (Solution newcomer in front[members.Count..])
        {
            cancellationToken.ThrowIfCancellationRequested();
            ids.Add(set.Add(frame.Scale(newcomer)));
            members.Add(newcomer);
        }
        return ids.IndexOf(set.Least(random, cancellationToken));
    }

    /// <summary>Leaves the members that the front starts with.</summary>
    private void RemoveLeavers(IContributors from, ReadOnlySpan<Solution> front, CancellationToken cancellationToken)
    {
        for (int place = 0; place < members.Count;)
        {
            ReadOnlySpan<Solution> known = CollectionsMarshal.AsSpan(members);
            while (place < known.Length && place < front.Length && known[place] == front[place])
                place++;
            if (place == known.Length)
                return;
            from.Remove(ids[place], cancellationToken);
            changed.Add(known[place]);
            members.RemoveAt(place);
            ids.RemoveAt(place);
        }
    }
}
