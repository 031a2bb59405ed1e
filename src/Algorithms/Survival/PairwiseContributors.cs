using System.Numerics;

namespace MoeaKit.Algorithms;

/// <summary>
/// Guesses the least contributor from pairs of points alone. Each rival leaves uncovered a share of a point's box,
/// which reaches to the reference. A point's crowding is the sum of those shares to the power -4, so the nearest
/// rivals decide it, and the most crowded point is taken to contribute least. A change takes O(m N) in any number of
/// objectives.
/// </summary>
internal sealed class PairwiseContributors(double[] firstReference) : IContributors
{
    /// <summary>Keeps the volume of a box in 64 objectives above 0, where the points are of about unit size.</summary>
    private const double LeastSide = 1e-3;

    /// <summary>What a duplicate leaves uncovered, so that its crowding is finite.</summary>
    private const double LeastShare = 1e-12;

    /// <summary>
    /// A sum that has fallen to this share of its peak has lost too many digits, and is found afresh.
    /// </summary>
    private const double Cancellation = 1e-6;

    /// <summary>The boxes follow the reference once it has moved by this share of their longest side.</summary>
    private const double Drift = 0.04;

    private readonly double[] reference = [.. firstReference];

    /// <summary>The reference as it was when the boxes were last drawn.</summary>
    private readonly double[] corner = [.. firstReference];

    /// <summary>For each objective, the side of every box.</summary>
    private readonly double[][] sides = [.. firstReference.Select(_ => Array.Empty<double>())];

    private readonly List<Member> members = [];
    private readonly Stack<int> freeIds = [];
    private double[] volumes = [];

    /// <summary>
    /// By id, how much each rival crowds the point last compared, and how much that point crowds it.
    /// </summary>
    private double[] suffered = [],
        caused = [];

    private int addedSinceCheck;

    public int Add(ReadOnlySpan<double> point)
    {
        int id = freeIds.TryPop(out int free) ? free : members.Count;
        if (id == volumes.Length)
            Grow();
        var newcomer = new Member(id, point.ToArray(), IsInside(point));
        DrawBox(newcomer);
        Compare(id);
        foreach (Member member in members)
            member.Change(caused[member.Id]);
        members.Add(newcomer);
        newcomer.Reset(SumSuffered(newcomer));
        addedSinceCheck++;
        return id;
    }

    public void Remove(int id, CancellationToken cancellationToken)
    {
        int place = members.Count - 1;
        while (members[place].Id != id)
            place--;
        members.RemoveAt(place);
        freeIds.Push(id);
        Compare(id);
        foreach (Member member in members)
            member.Change(-caused[member.Id]);
        foreach (Member member in members)
        {
            if (member.Crowding < Cancellation * member.Peak)
                Measure(member);
        }
    }

    public void MoveReference(ReadOnlySpan<double> reference) => reference.CopyTo(this.reference);

    public int Least(Random? ties, CancellationToken cancellationToken)
    {
        FollowReference(cancellationToken);
        int start = ties?.Next(members.Count) ?? 0;
        Member least = members[start];
        for (int place = start; place < start + members.Count; place++)
        {
            Member member = members[place < members.Count ? place : place - members.Count];
            if (!member.IsInside)
                return member.Id;
            if (member.Crowding > least.Crowding)
                least = member;
        }
        return least.Id;
    }

    /// <summary>Drawing every box again takes O(m N²), so it waits for N/4 points to come.</summary>
    private void FollowReference(CancellationToken cancellationToken)
    {
        if (4 * addedSinceCheck < members.Count)
            return;
        addedSinceCheck = 0;
        if (!HasDrifted())
            return;
        reference.CopyTo(corner, 0);
        members.ForEach(DrawBox);
        foreach (Member member in members)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Measure(member);
        }
    }

    private bool HasDrifted()
    {
        for (int j = 0; j < corner.Length; j++)
        {
            double longest = 0;
            foreach (Member member in members)
                longest = Math.Max(longest, sides[j][member.Id]);
            if (Math.Abs(reference[j] - corner[j]) > Drift * longest)
                return true;
        }
        return false;
    }

    private bool IsInside(ReadOnlySpan<double> point)
    {
        for (int j = 0; j < point.Length; j++)
        {
            if (!(point[j] < reference[j]))
                return false;
        }
        return true;
    }

    private void DrawBox(Member member)
    {
        double volume = 1;
        for (int j = 0; j < sides.Length; j++)
        {
            sides[j][member.Id] = Math.Max(corner[j] - member.Point[j], LeastSide);
            volume *= sides[j][member.Id];
        }
        volumes[member.Id] = volume;
    }

    private void Measure(Member member)
    {
        Compare(member.Id);
        member.Reset(SumSuffered(member));
    }

    /// <summary>One term at a time, so that the width of the processor's vectors cannot change the sum.</summary>
    private double SumSuffered(Member member)
    {
        double sum = 0;
        foreach (Member rival in members)
        {
            if (rival != member)
                sum += suffered[rival.Id];
        }
        return sum;
    }

    private void Compare(int id)
    {
        var own = new Vector<double>(volumes[id]);
        for (int start = 0; start < members.Count + freeIds.Count; start += Vector<double>.Count)
        {
            Vector<double> overlap = Vector<double>.One;
            foreach (double[] side in sides)
                overlap *= Vector.MinNative(new Vector<double>(side, start), new Vector<double>(side[id]));
            CrowdingOf(own, overlap).CopyTo(suffered, start);
            CrowdingOf(new Vector<double>(volumes, start), overlap).CopyTo(caused, start);
        }
    }

    private static Vector<double> CrowdingOf(Vector<double> volume, Vector<double> overlap)
    {
        Vector<double> inverseShare = volume / Vector.MaxNative(volume - overlap, LeastShare * volume);
        Vector<double> square = inverseShare * inverseShare;
        return square * square;
    }

    private void Grow()
    {
        int capacity = Math.Max(2 * volumes.Length, Vector<double>.Count);
        for (int j = 0; j < sides.Length; j++)
            Array.Resize(ref sides[j], capacity);
        Array.Resize(ref volumes, capacity);
        suffered = new double[capacity];
        caused = new double[capacity];
    }

    private sealed class Member(int id, double[] point, bool isInside)
    {
        public int Id => id;

        public double[] Point => point;

        /// <summary>Whether it came inside the reference. If not, it contributes nothing.</summary>
        public bool IsInside => isInside;

        public double Crowding { get; private set; }

        /// <summary>The greatest crowding since it was last found afresh.</summary>
        public double Peak { get; private set; }

        public void Reset(double crowding) => Peak = Crowding = crowding;

        public void Change(double by)
        {
            Crowding += by;
            if (Crowding > Peak)
                Peak = Crowding;
        }
    }
}
