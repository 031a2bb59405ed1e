namespace MoeaKit.Algorithms;

/// <summary>All that the revisions of SMS-Mix, and the phases of a run, differ in.</summary>
internal sealed record MixRecipe
{
    private const int FrontToRefine = 50;
    private const int GenerationsToRefine = 60;

    /// <summary>
    /// Version 0.1's, which its stored runs go on with. It must draw the same random numbers for good.
    /// </summary>
    public static MixRecipe First { get; } =
        new()
        {
            Percentages =
            [
                (MixOperator.CrossWithWinner, 30),
                (MixOperator.ShiftSome, 30),
                (MixOperator.ShiftAll, 30),
                (MixOperator.RedrawOne, 10),
            ],
            ClampReach = double.PositiveInfinity,
        };

    /// <summary>
    /// Spreads a young population along the front. It has the first revision's shares in another order, so that a
    /// journal's first child shows which revision bred it.
    /// </summary>
    public static MixRecipe Exploring { get; } =
        First with
        {
            Percentages =
            [
                (MixOperator.ShiftSome, 30),
                (MixOperator.ShiftAll, 30),
                (MixOperator.RedrawOne, 10),
                (MixOperator.CrossWithWinner, 30),
            ],
            ExchangeShare = 0.5,
        };

    /// <summary>
    /// Works on a front that has taken shape. On a sparse one neighbours are far apart, and breeding among them draws
    /// the population together.
    /// </summary>
    public static MixRecipe Refining { get; } =
        new()
        {
            Percentages =
            [
                (MixOperator.CrossWithWinner, 18),
                (MixOperator.CrossWithNeighbor, 12),
                (MixOperator.ShiftSome, 32),
                (MixOperator.ShiftAll, 21),
                (MixOperator.Average, 7),
                (MixOperator.RedrawOne, 10),
            ],
            ClampReach = 0.02,
            IsIsolationRelative = true,
            EdgeShare = 0.45,
            ExchangeShare = 0.5,
        };

    /// <summary>How many children in a hundred each operator breeds.</summary>
    public required IReadOnlyList<(MixOperator Operator, int Percent)> Percentages { get; init; }

    /// <summary>
    /// How near a value must be to a bound, as a share of its range, for a step in every variable to be clamped there.
    /// Clamping long steps gives many variables the same values at once, and the population may never leave them.
    /// </summary>
    public required double ClampReach { get; init; }

    /// <summary>
    /// Whether a member's isolation is set against its nearest neighbour's. Selection by hypervolume packs the best
    /// trade-offs most densely, so plain isolation hardly ever makes them parents.
    /// </summary>
    public bool IsIsolationRelative { get; init; }

    /// <summary>
    /// The share of parents that come from the ends of the front and of its pieces, where it can grow.
    /// </summary>
    public double EdgeShare { get; init; }

    /// <summary>
    /// How often a discrete variable that is drawn afresh hands its old value to one that has its new value. That
    /// keeps a count, and so moves along a limit on it.
    /// </summary>
    public double ExchangeShare { get; init; }

    /// <summary>The recipe for a run that has so many members on its first front, after so many generations.</summary>
    public static MixRecipe For(int revision, int frontSize, long generations)
    {
        if (revision == 1)
            return First;
        return frontSize >= FrontToRefine || generations >= GenerationsToRefine ? Refining : Exploring;
    }

    /// <summary>The operator for a number drawn evenly from 0 to 1.</summary>
    public MixOperator OperatorAt(double draw)
    {
        int border = 0;
        for (int i = 0; i < Percentages.Count - 1; i++)
        {
            border += Percentages[i].Percent;
            if (draw < border / 100.0)
                return Percentages[i].Operator;
        }
        return Percentages[^1].Operator;
    }
}
