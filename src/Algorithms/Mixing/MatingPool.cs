using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The ways in which SMS-Mix picks parents. It follows a ranked population, and names each member by a seat that the
/// member keeps for life. Picks that must differ do so wherever the population is large enough.
/// </summary>
internal sealed class MatingPool(RankedPopulation ranked, int size, int objectives, Random random)
{
    private const int TournamentSize = 4;
    private const int MaxTournaments = 8;
    private const int MembersPerNeighborDraw = 10;
    private const double LeastShareWithEdges = 0.3;
    private const int EdgeTournamentSize = 14;

    private readonly MemberDistances members = new(size, objectives);
    private readonly Dictionary<long, int> seats = new(size);
    private readonly DesignTally designs = new();

    /// <summary>How parents are picked and bred for now.</summary>
    public MixRecipe Recipe { get; set; } = MixRecipe.First;

    public ReadOnlySpan<double> this[int seat] => members[seat].Variables.AsSpan();

    /// <summary>
    /// Whether the first front is large enough to have edges. Breeding from the ends of a few early members would hand
    /// them the whole population, and with it their local front.
    /// </summary>
    public bool HasEdges => ranked.BestFront.Length >= LeastShareWithEdges * size;

    public bool Holds(ReadOnlySpan<double> design) => designs.Contains(design);

    public void Add(Solution newcomer) => Seat(seats.Count, newcomer);

    public void Replace(Solution leaver, Solution newcomer)
    {
        if (leaver == newcomer)
            return;
        seats.Remove(leaver.Id, out int seat);
        designs.Remove(leaver.Variables.AsSpan());
        Seat(seat, newcomer);
    }

    /// <summary>The best of four members: the lowest front wins, and then the most isolated.</summary>
    public int Winner()
    {
        Span<int> entrants = stackalloc int[TournamentSize];
        int first = size;
        foreach (ref int entrant in entrants)
            first = Math.Min(first, entrant = Below(size));

        // The population is listed best front first, so the earliest entrant's front is the lowest.
        int end = EndOfFrontAt(first);
        int winner = seats[ranked[first].Id];
        foreach (int entrant in entrants)
        {
            if (entrant == first || entrant >= end)
                continue;
            int rival = seats[ranked[entrant].Id];
            if (IsolationOf(rival) > IsolationOf(winner))
                winner = rival;
        }
        return winner;
    }

    /// <summary>Of some members of the first front, the one before the widest gap in a random objective.</summary>
    public int AtAnEdge()
    {
        int objective = Below(objectives);
        ReadOnlySpan<Solution> front = ranked.BestFront;
        int winner = 0;
        float widest = float.NegativeInfinity;
        for (int i = 0; i < EdgeTournamentSize; i++)
        {
            int rival = seats[front[Below(front.Length)].Id];
            float gap = members.GapBelow(rival, objective);
            if (gap > widest)
            {
                winner = rival;
                widest = gap;
            }
        }
        return winner;
    }

    public int WinnerOtherThan(int seat)
    {
        for (int i = 0; i < MaxTournaments; i++)
        {
            int winner = Winner();
            if (winner != seat)
                return winner;
        }
        return AnyOtherThan(seat, seat);
    }

    /// <summary>
    /// A member drawn evenly from all but two, which may be the same one. In a population of two, only the second is
    /// avoided.
    /// </summary>
    public int AnyOtherThan(int first, int second)
    {
        while (true)
        {
            int seat = Below(size);
            if (seat != second && (seat != first || size == 2))
                return seat;
        }
    }

    /// <summary>
    /// The nearest to a member among a random tenth of the population, leaving out that member and one more.
    /// </summary>
    public int NeighborOf(int seat, int otherThan)
    {
        int nearest = AnyOtherThan(seat, otherThan);
        double least = members.SquaredDistance(seat, nearest);
        for (int i = 1; i < size / MembersPerNeighborDraw; i++)
        {
            int rival = AnyOtherThan(seat, otherThan);
            double distance = members.SquaredDistance(seat, rival);
            if (distance < least)
            {
                nearest = rival;
                least = distance;
            }
        }
        return nearest;
    }

    private float IsolationOf(int seat) =>
        Recipe.IsIsolationRelative ? members.RelativeIsolation(seat) : members.Isolation(seat);

    private void Seat(int seat, Solution newcomer)
    {
        seats.Add(newcomer.Id, seat);
        designs.Add(newcomer.Variables.AsSpan());
        members[seat] = newcomer;
    }

    private int EndOfFrontAt(int index)
    {
        IReadOnlyList<IReadOnlyList<Solution>> fronts = ranked.Fronts;
        if (fronts.Count == 1)
            return size;
        int end = 0;
        for (int rank = 0; end <= index; rank++)
            end += fronts[rank].Count;
        return end;
    }

    // Random.Next draws by rejection, at several times the cost.
    private int Below(int count) => (int)(random.NextDouble() * count);
}
