using MathNet.Numerics;

namespace MoeaKit.Algorithms;

/// <summary>
/// Finds the new design of most worth. It scores many cheap guesses, and then climbs from the best few, by the gradient
/// and by steps between discrete values.
/// </summary>
internal sealed class AcquisitionSearch(Acquisition acquisition, ModelSpace space, Func<double[], bool> isNew)
{
    private const int GuessCount = 256;
    private const int Shortlist = 12;
    private const int Climbs = 6;
    private const int Finalists = 2;
    private const int ClimbEvaluations = 25;
    private const int MostDiscreteMoves = 4;

    // Starts nearer to each other than this would climb the same hill.
    private const double Apart = 0.05;

    // The limits are soft at first, and are sharpened for the finalists.
    private const double Blur = 0.01;

    // A variable with more levels than this is at first climbed as if it were continuous, and then rounded.
    private const int FewLevels = 5;

    /// <summary>Null if it met no new design.</summary>
    public double[]? Best(Random random)
    {
        List<double[]> starts = [];
        foreach (double[] guess in BestGuesses(new Guesses(space, acquisition.Leaders, random)))
        {
            if (starts.Count < Climbs && starts.All(start => Distance.Chebyshev(start, guess) > Apart))
                starts.Add(guess);
        }
        double[][] climbed = [.. starts.Select(start => Walk(Climb(start, Blur, FewLevels), Blur))];
        double[][] finalists = [.. climbed.OrderByDescending(point => Worth(point, Blur)).Take(Finalists)];
        return finalists.Select(Polish).Concat(climbed).Concat(starts).Where(isNew).MaxBy(acquisition.ExactlyAt);
    }

    private IEnumerable<double[]> BestGuesses(Guesses guesses)
    {
        List<(double[] Point, double Worth)> best = [];
        for (int i = 0; i < GuessCount; i++)
        {
            double[] guess = guesses.Next();
            double rival = best.Count < Shortlist ? double.NegativeInfinity : best[^1].Worth;
            double worth = acquisition.At(guess, Blur, rival: rival);
            if (!(worth > rival) || !isNew(guess))
                continue;
            best.Insert(best.Count(other => other.Worth >= worth), (guess, worth));
            if (best.Count > Shortlist)
                best.RemoveAt(Shortlist);
        }
        return best.Select(guess => guess.Point);
    }

    private double Worth(double[] point, double blur) =>
        isNew(point) ? acquisition.At(point, blur) : double.NegativeInfinity;

    private double[] Polish(double[] point)
    {
        if (acquisition.HasLimits)
            point = Climb(point, Blur / 10, heldLevels: double.MaxValue);
        return Walk(Climb(point, blur: 0, heldLevels: double.MaxValue), blur: 0);
    }

    /// <summary>Follows the gradient, holding the categories and the variables with at most so many levels.</summary>
    private double[] Climb(double[] start, double blur, double heldLevels)
    {
        bool[] isFree = [.. space.Dimensions.Select(each => each.Levels > heldLevels && !each.IsCategorical)];
        if (!isFree.Contains(true))
            return start;
        double[] lower = [.. start.Select((value, j) => isFree[j] ? 0 : value)];
        double[] upper = [.. start.Select((value, j) => isFree[j] ? 1 : value)];
        double Cost(double[] point, double[] gradient)
        {
            double worth = acquisition.At(point, blur, gradient);
            for (int j = 0; j < gradient.Length; j++)
                gradient[j] = -gradient[j];
            return -worth;
        }
        var optimizer = new Lbfgs(space.OverCube(Cost), lower, upper) { LongestStep = 0.2, Tolerance = 0.003 };
        return space.Snap(optimizer.Minimize(start, ClimbEvaluations).Point);
    }

    /// <summary>Moves to the best neighbour in the discrete dimensions while that gains.</summary>
    private double[] Walk(double[] point, double blur)
    {
        for (int move = 0; move < MostDiscreteMoves; move++)
        {
            double[] best = space.Neighbors(point).Prepend(point).MaxBy(neighbor => Worth(neighbor, blur))!;
            if (best == point)
                break;
            point = best;
        }
        return point;
    }
}
