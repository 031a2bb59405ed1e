namespace MoeaKit.Algorithms;

/// <summary>
/// The part of objective space in which hypervolume counts for one design. Most turns fill in the front as it stands.
/// One in four looks wide, for pieces of it that lie beyond its ends. One cuts off its long tails, which would
/// otherwise leave the knee too small a share to be worth a design.
/// </summary>
internal sealed class RegionOfInterest
{
    private const int Cycle = 4;
    private const double TailBeyondMedian = 2.5;
    private const double Margin = 0.1;
    private const double Rounding = 1e-12;

    // Scaled results are about 1, so a reference this far off leaves none out, and one farther only loses digits.
    private const double Farthest = 1e6;

    private readonly Surrogate surrogate;
    private readonly bool isWideTurn;
    private readonly bool isKneeTurn;

    /// <param name="surrogate">Has the objectives' units and limits.</param>
    /// <param name="front">The feasible non-dominated points.</param>
    /// <param name="all">Every point; at least one.</param>
    /// <param name="given">The user's reference point in the objectives' own signs, or null.</param>
    /// <param name="turn">How many designs came before.</param>
    public RegionOfInterest(
        Surrogate surrogate,
        double[][] front,
        double[][] all,
        IReadOnlyList<double>? given,
        int turn
    )
    {
        this.surrogate = surrogate;
        isWideTurn = turn % Cycle == 0;
        isKneeTurn = turn % Cycle == Cycle / 2;
        Quantity[] objectives = surrogate.Quantities[..surrogate.Objectives];
        double Limited(double value, int j) => Math.Min(value, objectives[j].Limits.Max);
        double[] WithinLimits(IEnumerable<double> corner) =>
            [.. corner.Select(Limited).Select(value => Math.Clamp(value, -Farthest, Farthest))];

        Reference = WithinLimits(objectives.Select((_, j) => Inferred(front, all, j)));
        if (given is not null)
        {
            // It may be out of reach, so until a design beats it, every other turn improves the front that there is.
            double[] wanted = WithinLimits(objectives.Select((objective, j) => objective.Scaled(given[j])));
            bool isFollowed = turn % 2 == 0 || front.Any(point => IsInside(point, wanted));
            Reference = isFollowed ? wanted : [.. wanted.Zip(Reference, Math.Max)];
        }
        Front = Array.FindAll(front, point => IsInside(point, Reference));
    }

    public double[] Reference { get; }

    /// <summary>The points of the front that beat the reference.</summary>
    public double[][] Front { get; }

    /// <summary>
    /// The value below which an objective gains nothing. One that has always been positive is mostly taken to stay so,
    /// since hoping for a negative mass or error wastes evaluations.
    /// </summary>
    public double Floor(int objective)
    {
        OutputModel model = surrogate.Model(objective)!;
        return model.Least > 0 && !isWideTurn ? Math.Max(model.Floor, 0) : model.Floor;
    }

    private static bool IsInside(double[] point, double[] corner) =>
        point.Zip(corner).All(pair => pair.First < pair.Second);

    private double Inferred(double[][] front, double[][] all, int j)
    {
        double worst = all.Max(point => point[j]);
        double[] values = [.. (front.Length > 0 ? front : all).Select(point => point[j]).Distinct().Order()];
        double nadir = values[^1];
        if (isKneeTurn && values.Length > 4)
            nadir = Math.Min(nadir, double.Lerp(values[0], values[values.Length / 2], TailBeyondMedian));

        // Even a constant objective needs room before the reference, where it then weighs every design alike.
        double[] ranges = [nadir - values[0], worst - all.Min(point => point[j])];
        double range = ranges.FirstOrDefault(each => each > Rounding * Math.Abs(nadir), defaultValue: 1);
        bool isWide = isWideTurn || front.Length <= surrogate.Objectives;
        return isWide ? Math.Max(nadir + range, worst) : nadir + Margin * range;
    }
}
