using System.Numerics;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// The current slice of one box at each level. A slice's section holds the rivals that reach its top, limited to the
/// box. The slice ends at the next rival that changes the section, and that rival waits there staged.
/// </summary>
internal sealed class Slices(BoxSet boxes, int depth, bool rank, CancellationToken cancellationToken) : IDisposable
{
    private readonly SideRanks standings = new(boxes, cancellationToken);
    private readonly BoxSets sections = new(boxes.Sides);
    private readonly Cursor[] cursors = new Cursor[depth];
    private readonly int[] sides = [.. Enumerable.Range(0, boxes.Sides)];
    private readonly double[] box = new double[boxes.Sides];
    private readonly double[] rival = new double[boxes.Sides + Vector<double>.Count];
    private int selected;
    private int rivals;

    /// <summary>The selected box, with the side that is sliced first at the end.</summary>
    public ReadOnlySpan<double> Box => box;

    /// <summary>Turns to a box, whose rivals are the others among the first <paramref name="rivalCount"/>.</summary>
    public void Select(int index, int rivalCount)
    {
        selected = index;
        rivals = rivalCount;
        if (rank)
            standings.Rank(index, sides);
        Arrange(index, box);
    }

    public BoxSet Section(int level) => sections[Side(level)];

    /// <summary>The box's length in the side that a level slices.</summary>
    public double Height(int level) => box[Side(level)];

    public double Bottom(int level) => cursors[level].Bottom;

    public double Thickness(int level) => cursors[level].Top - cursors[level].Bottom;

    /// <summary>Whether nothing is uncovered below the level's current slice.</summary>
    public bool IsLast(int level) => cursors[level].IsLast;

    /// <summary>
    /// Builds the slice that begins at <paramref name="top"/>. Returns false if a rival covers all of it.
    /// </summary>
    public bool Open(int level, double top)
    {
        Section(level).Reset(box);
        cursors[level] = new Cursor { Top = top };
        FindBottom(level);
        while (cursors[level].Bottom >= top && !IsLast(level))
        {
            Section(level).Admit();
            FindBottom(level);
        }
        return cursors[level].Bottom < top;
    }

    /// <summary>Moves to the slice below, which has no thickness if the next two rivals tie.</summary>
    public void Next(int level)
    {
        Section(level).Admit();
        cursors[level].Top = cursors[level].Bottom;
        FindBottom(level);
    }

    public void Dispose()
    {
        standings.Dispose();
        sections.Dispose();
    }

    private int Side(int level) => box.Length - 1 - level;

    private void FindBottom(int level)
    {
        ref Cursor cursor = ref cursors[level];
        BoxSet section = Section(level);
        for (ReadOnlySpan<double> next; !(next = NextRival(level, ref cursor.Rivals)).IsEmpty;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            cursor.IsLast = section.Stage(next);
            if (section.CoversStaged())
                continue;
            cursor.Bottom = next[section.Sides];
            return;
        }
        (cursor.Bottom, cursor.IsLast) = (0, true);
    }

    /// <summary>The next rival in descending order of the level's side; empty after the last.</summary>
    private ReadOnlySpan<double> NextRival(int level, ref int taken)
    {
        if (level > 0)
        {
            BoxSet above = Section(level - 1);
            return taken < above.Count ? above[taken++] : default;
        }

        ReadOnlySpan<int> order = standings.Descending(sides[^1]);
        while (taken < order.Length)
        {
            int index = order[taken++];
            if (index == selected || index >= rivals)
                continue;
            Arrange(index, rival);
            return rival;
        }
        return default;
    }

    private void Arrange(int index, Span<double> arranged)
    {
        ReadOnlySpan<double> source = boxes[index];
        for (int k = 0; k < sides.Length; k++)
            arranged[k] = source[sides[k]];
    }

    private struct Cursor
    {
        public int Rivals;
        public double Top;
        public double Bottom;
        public bool IsLast;
    }
}
