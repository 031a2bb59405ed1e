using System.Runtime.CompilerServices;

namespace MoeaKit.Problems;

/// <summary>
/// Points on a surface, with their volume, their exposed faces and which of them touch, all from one sweep that
/// allocates nothing. The faces are the gradient: T. Glasmachers, "Optimized Approximation Sets for Low-dimensional
/// Benchmark Pareto Fronts". O(n sqrt(n)) for an even set that has moved little since the last sweep.
/// </summary>
internal sealed class Arrangement(int capacity, Triple reference)
{
    private readonly int[] byZ = [.. Enumerable.Range(0, capacity)];
    private readonly Step[] staircase = new Step[capacity + 2];
    private readonly (int A, int B)[] contacts = new (int, int)[3 * capacity];
    private int contactCount;

    public int Count { get; private set; } = capacity;

    public Place[] Places { get; } = new Place[capacity];

    public Triple[] Points { get; } = new Triple[capacity];

    /// <summary>
    /// The area of each point's exposed face across each objective. The slot after the last point is scratch.
    /// </summary>
    public Triple[] Faces { get; } = new Triple[capacity + 1];

    public double Volume { get; private set; }

    /// <summary>
    /// Pairs of points whose boxes meet on the outside of the volume. The index <see cref="Count"/> stands for the
    /// reference.
    /// </summary>
    public ReadOnlySpan<(int A, int B)> Contacts => contacts.AsSpan(0, contactCount);

    /// <summary>The Loomis-Whitney bound on a point's contribution, which is exact for a box.</summary>
    public double Worth(int point) => Math.Sqrt(Math.Abs(Faces[point].X * Faces[point].Y)) * Math.Sqrt(Faces[point].Z);

    public void Put(int point, in Place place, Surface surface)
    {
        Places[point] = place;
        Points[point] = surface.Point(place);
    }

    /// <summary>Copies a set of the same capacity, with the results of its last sweep.</summary>
    public void CopyFrom(Arrangement other)
    {
        other.Places.AsSpan().CopyTo(Places);
        other.Points.AsSpan().CopyTo(Points);
        other.Faces.AsSpan().CopyTo(Faces);
        other.byZ.AsSpan().CopyTo(byZ);
        other.Contacts.CopyTo(contacts);
        (Count, Volume, contactCount) = (other.Count, other.Volume, other.contactCount);
    }

    /// <summary>
    /// Becomes <paramref name="count"/> points of another set; <paramref name="slots"/> has each one's index here, or
    /// -1.
    /// </summary>
    public void TakeFrom(Arrangement whole, ReadOnlySpan<int> slots, int count)
    {
        Count = count;
        int next = 0;
        foreach (int point in whole.byZ)
        {
            int slot = slots[point];
            if (slot < 0)
                continue;
            byZ[next++] = slot;
            Places[slot] = whole.Places[point];
            Points[slot] = whole.Points[point];
        }
    }

    /// <summary>Spares the next sweep its quadratic worst case, after most points have jumped.</summary>
    public void SortAfresh() => Array.Sort(Array.ConvertAll(byZ, point => Points[point].Z), byZ);

    /// <summary>
    /// A plane rises along z and keeps the outline of the points that it has passed. Each change in the length of one
    /// of the outline's sides, times the height left, is a change in the face that the side traces.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep()
    {
        RestoreOrder();
        Step[] steps = staircase;
        Triple[] faces = Faces;
        (int, int)[] touching = contacts;
        Array.Clear(faces, 0, Count + 1);
        steps[0] = new(double.NegativeInfinity, reference.Y, Count);
        steps[1] = new(reference.X, double.NegativeInfinity, Count);
        int length = 2;
        int touches = 0;
        double volume = 0;
        foreach (int index in byZ.AsSpan(0, Count))
        {
            Triple point = Points[index];
            if (!point.IsInside(reference))
                continue;
            int first = 1;
            while (steps[first].X < point.X)
                first++;
            double top = steps[first - 1].Y;
            double height = reference.Z - point.Z;
            if (top <= point.Y)
                continue;

            double width = steps[first].X - point.X;
            double area = width * (top - point.Y);
            double side = top - point.Y;
            faces[steps[first - 1].Point].Y -= width * height;
            touching[touches++] = (index, steps[first - 1].Point);
            int last = first;
            for (; steps[last].Y >= point.Y; last++)
            {
                Step hidden = steps[last];
                width = steps[last + 1].X - hidden.X;
                area += width * (hidden.Y - point.Y);
                faces[hidden.Point].X -= (top - hidden.Y) * height;
                faces[hidden.Point].Y -= width * height;
                top = hidden.Y;
                touching[touches++] = (index, hidden.Point);
            }
            faces[steps[last].Point].X -= (top - point.Y) * height;
            touching[touches++] = (index, steps[last].Point);
            faces[index] = new(side * height, (steps[last].X - point.X) * height, area);
            volume += area * height;

            if (last != first + 1)
                steps.AsSpan(last, length - last).CopyTo(steps.AsSpan(first + 1));
            length += first + 1 - last;
            steps[first] = new(point.X, point.Y, index);
        }
        Volume = volume;
        contactCount = touches;
    }

    /// <summary>
    /// An upper bound on what a new point would add: the box that reaches along each objective until another point
    /// covers it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Room(Triple point)
    {
        if (!point.IsInside(reference))
            return 0;
        (double x, double y, double z) = reference;
        foreach (ref readonly Triple other in Points.AsSpan(0, Count))
        {
            // No short circuits: each of these alone would be mispredicted half of the time.
            bool inX = other.X <= point.X;
            bool inY = other.Y <= point.Y;
            bool inZ = other.Z <= point.Z;
            if (inY & inZ & (other.X < x))
                x = other.X;
            if (inX & inZ & (other.Y < y))
                y = other.Y;
            if (inX & inY & (other.Z < z))
                z = other.Z;
        }
        return x <= point.X ? 0 : (x - point.X) * (y - point.Y) * (z - point.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RestoreOrder()
    {
        Span<int> order = byZ.AsSpan(0, Count);
        Triple[] points = Points;
        for (int i = 1; i < order.Length; i++)
        {
            int point = order[i];
            int to = i;
            double z = points[point].Z;
            for (; to > 0 && points[order[to - 1]].Z > z; to--)
                order[to] = order[to - 1];
            order[to] = point;
        }
    }

    private readonly record struct Step(double X, double Y, int Point);
}
