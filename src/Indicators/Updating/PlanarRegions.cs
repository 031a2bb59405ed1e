namespace MoeaKit.Indicators.Updating;

/// <summary>
/// Two objectives. The front is a sorted staircase, and a step's region is the rectangle between its neighbours, less
/// what the points that it hides cover. A change takes O(log n) and a move of memory, plus the points that it hides or
/// reveals.
/// </summary>
internal sealed class PlanarRegions(double[] reference) : Regions(reference)
{
    private readonly List<Entry> front = [];
    private readonly List<Entry> hidden = [];
    private readonly List<Entry> revealed = [];

    public override void Add(int id, ReadOnlySpan<double> point)
    {
        base.Add(id, point);
        Entry entry = EntryOf(id);
        int place = CountBefore(front, entry.X, entry.Y);
        int cover = place < front.Count && front[place].X == entry.X && front[place].Y == entry.Y ? place : place - 1;
        if (cover >= 0 && front[cover].Y <= entry.Y)
        {
            Hide(entry);
            Forget(cover, cover);
            return;
        }

        int end = place;
        for (; end < front.Count && front[end].Y >= entry.Y; end++)
            Hide(front[end]);
        front.RemoveRange(place, end - place);
        front.Insert(place, entry);
        Forget(place - 1, place + 1);
    }

    public override void Remove(int id)
    {
        Entry entry = EntryOf(id);
        int place = CountBefore(front, entry.X, entry.Y);
        if (place == front.Count || front[place].Id != id)
        {
            hidden.RemoveAt(hidden.IndexOf(entry, CountBefore(hidden, entry.X, entry.Y)));
            Forget(place - 1, place);
            return;
        }

        front.RemoveAt(place);
        Reveal(entry.X, place);
        front.InsertRange(place, revealed);
        Forget(place - 1, place + revealed.Count);
    }

    public override void ReferenceMoved(int objective, double from)
    {
        double nearer = Math.Min(from, Reference[objective]);
        int step = objective == 0 ? -1 : 1;
        for (int place = objective == 0 ? front.Count - 1 : 0; place >= 0 && place < front.Count; place += step)
        {
            Bounds.Forget(front[place].Id);
            if ((objective == 0 ? front[place].X : front[place].Y) < nearer)
                break;
        }
    }

    public override void Measure(int id, double limit, CancellationToken cancellationToken)
    {
        (double x, double y, _) = EntryOf(id);
        int place = CountBefore(front, x, y);
        double right = place + 1 < front.Count ? Math.Min(front[place + 1].X, Reference[0]) : Reference[0];
        double top = place > 0 ? Math.Min(front[place - 1].Y, Reference[1]) : Reference[1];
        double area = 0;
        for (int i = CountBefore(hidden, x, y); i < hidden.Count && hidden[i].X < right; i++)
        {
            if (hidden[i].Y >= top)
                continue;
            area += Area(x, hidden[i].X, y, top);
            (x, top) = (hidden[i].X, hidden[i].Y);
        }
        Bounds.Set(id, area + Area(x, right, y, top), isExact: true);
    }

    private static double Area(double left, double right, double bottom, double top)
    {
        if (left >= right || bottom >= top)
            return 0;
        double area = (right - left) * (top - bottom);
        // A side can overflow although the area does not.
        return double.IsFinite(area) ? area : (right / 2 - left / 2) * (top / 2 - bottom / 2) * 4;
    }

    private static int CountBefore(List<Entry> sorted, double x, double y)
    {
        int low = 0;
        int high = sorted.Count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            Entry entry = sorted[middle];
            if (entry.X < x || (entry.X == x && entry.Y < y))
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>
    /// Moves to <see cref="revealed"/> the points that only the step removed from a place was hiding.
    /// </summary>
    private void Reveal(double left, int place)
    {
        revealed.Clear();
        Entry? above = place > 0 ? front[place - 1] : null;
        int kept = CountBefore(hidden, left, double.NegativeInfinity);
        int next = kept;
        for (; next < hidden.Count && (place == front.Count || hidden[next].X < front[place].X); next++)
        {
            if (above?.Y <= hidden[next].Y)
            {
                hidden[kept++] = hidden[next];
                continue;
            }
            above = hidden[next];
            revealed.Add(hidden[next]);
        }
        hidden.RemoveRange(kept, next - kept);
    }

    private void Hide(Entry entry)
    {
        hidden.Insert(CountBefore(hidden, entry.X, entry.Y), entry);
        Bounds.Set(entry.Id, 0, isExact: true);
    }

    private void Forget(int first, int last)
    {
        for (int place = Math.Max(first, 0); place <= last && place < front.Count; place++)
            Bounds.Forget(front[place].Id);
    }

    private Entry EntryOf(int id) => new(this[id][0], this[id][1], id);

    private readonly record struct Entry(double X, double Y, int Id);
}
