using System.Numerics;

namespace MoeaKit.Algorithms;

/// <summary>
/// Contributions estimated along <see cref="Rays"/>, which start at every point alike. A change takes O(m N) a ray.
/// Rays are shortened at once, but are lengthened only for a point that seems to be the least: until then its estimate
/// is a lower bound.
/// </summary>
internal sealed class SampledContributors(double[] firstReference, Rays rays) : IContributors
{
    private readonly double[] reference = [.. firstReference];
    private readonly List<Member?> members = [];

    public int Add(ReadOnlySpan<double> point)
    {
        foreach (Member? member in members)
            if (member?.Lengths is { } lengths && rays.StopAtRival(lengths, member.Point, point))
                member.LogVolume = rays.LogVolume(lengths);

        if (!members.Contains(null))
            members.Add(null);
        int id = members.IndexOf(null);
        members[id] = new Member(point.ToArray());
        return id;
    }

    public void Remove(int id, CancellationToken cancellationToken)
    {
        members[id] = null;
        foreach (Member? member in members)
            member?.IsCurrent = false;
    }

    public void MoveReference(ReadOnlySpan<double> reference)
    {
        if (reference.SequenceEqual(this.reference))
            return;
        reference.CopyTo(this.reference);
        foreach (Member? member in members)
        {
            if (member?.Lengths is not { } lengths)
                continue;
            rays.StopAtReference(lengths, member.Point, reference);
            (member.LogVolume, member.IsCurrent) = (rays.LogVolume(lengths), false);
        }
    }

    public int Least(Random? ties, CancellationToken cancellationToken)
    {
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int least = LowestBound(ties?.Next(members.Count) ?? 0);
            if (members[least]!.IsCurrent)
                return least;
            Measure(members[least]!);
        }
    }

    private int LowestBound(int start)
    {
        int least = -1;
        for (int step = 0; step < members.Count; step++)
        {
            int id = (start + step) % members.Count;
            if (members[id] is { } member && (least < 0 || member.LogVolume < members[least]!.LogVolume))
                least = id;
        }
        return least;
    }

    private void Measure(Member member)
    {
        Vector<float>[] lengths = member.Lengths ??= new Vector<float>[rays.Vectors];
        Array.Fill(lengths, new Vector<float>(float.MaxValue));
        rays.StopAtReference(lengths, member.Point, reference);
        foreach (Member? rival in members)
            if (rival is not null && rival != member)
                rays.StopAtRival(lengths, member.Point, rival.Point);
        (member.LogVolume, member.IsCurrent) = (rays.LogVolume(lengths), true);
    }

    private sealed class Member(double[] point)
    {
        public double[] Point { get; } = point;

        /// <summary>Null until it is first measured.</summary>
        public Vector<float>[]? Lengths { get; set; }

        public double LogVolume { get; set; } = double.NegativeInfinity;

        public bool IsCurrent { get; set; }
    }
}
