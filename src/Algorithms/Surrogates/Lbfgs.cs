using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>A function's value at a point. It also writes its gradient there.</summary>
internal delegate double Differentiable(double[] point, double[] gradient);

/// <summary>
/// Limited-memory BFGS in a box, by projection. It stops at a budget with the best point so far, where Math.NET's
/// throws, and it steps back from a point at which the function is not finite.
/// </summary>
internal sealed class Lbfgs(Differentiable cost, double[] lower, double[] upper)
{
    private const int Memory = 10;

    private readonly List<(double[] Step, double[] Change)> history = [];

    /// <summary>The most that one step may change a coordinate.</summary>
    public required double LongestStep { get; init; }

    /// <summary>It stops after two steps in a row that each gain less than this.</summary>
    public required double Tolerance { get; init; }

    [MethodImpl(Lanes.Hot)]
    public (double[] Point, double Cost) Minimize(double[] start, int evaluations)
    {
        history.Clear();
        double[] point = start;
        double[] gradient = new double[start.Length];
        double value = cost(point, gradient);
        double[] direction = Direction(point, gradient);
        double length = FirstLength(direction);
        for (int slowSteps = 0; --evaluations > 0 && slowSteps < 2 && length > 0;)
        {
            double[] next = Along(point, direction, length);
            double[] nextGradient = new double[start.Length];
            double[] step = Difference(next, point);
            double nextValue = cost(next, nextGradient);
            if (!(nextValue < value))
            {
                double promised = -Dot(gradient, step);
                if (Math.Abs(promised) < Tolerance / 100)
                    break;
                length *= Shortening(promised, nextValue - value);
                continue;
            }
            history.Add((step, Difference(nextGradient, gradient)));
            if (history.Count > Memory)
                history.RemoveAt(0);
            slowSteps = value - nextValue < Tolerance ? slowSteps + 1 : 0;
            point = next;
            gradient = nextGradient;
            value = nextValue;
            direction = Direction(point, gradient);
            length = FirstLength(direction);
        }
        return (point, value);
    }

    /// <summary>The share of a failed step at which a parabola through what is known of it is lowest.</summary>
    private static double Shortening(double promised, double rise)
    {
        double share = promised / (2 * (promised + rise));
        return share > 0.1 ? Math.Min(share, 0.5) : 0.1;
    }

    /// <summary>The two-loop recursion, over the coordinates that no bound holds.</summary>
    [MethodImpl(Lanes.Hot)]
    private double[] Direction(double[] point, double[] gradient)
    {
        double[] free = new double[point.Length];
        double[] direction = new double[point.Length];
        for (int j = 0; j < point.Length; j++)
        {
            bool isHeld = gradient[j] > 0 ? point[j] <= lower[j] : point[j] >= upper[j];
            free[j] = isHeld ? 0 : 1;
            direction[j] = -gradient[j] * free[j];
        }
        double[] curvatures = new double[history.Count];
        double[] shares = new double[history.Count];
        double scale = 0;
        for (int i = history.Count - 1; i >= 0; i--)
        {
            (double[] step, double[] change) = history[i];
            curvatures[i] = Dot(step, change, free);
            if (!(curvatures[i] > 0))
                continue;
            if (scale == 0)
                scale = curvatures[i] / Dot(change, change, free);
            shares[i] = Dot(step, direction) / curvatures[i];
            Add(change, -shares[i], free, direction);
        }
        if (scale == 0)
            scale = LongestStep / 2 / Math.Sqrt(Dot(direction, direction));
        for (int j = 0; j < direction.Length; j++)
            direction[j] *= scale;
        for (int i = 0; i < history.Count; i++)
        {
            if (!(curvatures[i] > 0))
                continue;
            (double[] step, double[] change) = history[i];
            Add(step, shares[i] - Dot(change, direction) / curvatures[i], free, direction);
        }
        return direction;
    }

    /// <summary>NaN where there is no way down.</summary>
    [MethodImpl(Lanes.Hot)]
    private double FirstLength(double[] direction)
    {
        double longest = 0;
        foreach (double change in direction)
            longest = Math.Max(longest, Math.Abs(change));
        return Math.Min(1, LongestStep / longest);
    }

    [MethodImpl(Lanes.Hot)]
    private double[] Along(double[] point, double[] direction, double length)
    {
        double[] next = new double[point.Length];
        for (int j = 0; j < next.Length; j++)
            next[j] = Math.Clamp(point[j] + length * direction[j], lower[j], upper[j]);
        return next;
    }

    [MethodImpl(Lanes.Hot)]
    private static double[] Difference(double[] first, double[] second)
    {
        double[] difference = new double[first.Length];
        for (int j = 0; j < first.Length; j++)
            difference[j] = first[j] - second[j];
        return difference;
    }

    [MethodImpl(Lanes.Hot)]
    private static double Dot(double[] first, double[] second)
    {
        double sum = 0;
        for (int j = 0; j < first.Length; j++)
            sum += first[j] * second[j];
        return sum;
    }

    [MethodImpl(Lanes.Hot)]
    private static double Dot(double[] first, double[] second, double[] mask)
    {
        double sum = 0;
        for (int j = 0; j < first.Length; j++)
            sum += first[j] * second[j] * mask[j];
        return sum;
    }

    [MethodImpl(Lanes.Hot)]
    private static void Add(double[] vector, double multiple, double[] mask, double[] to)
    {
        for (int j = 0; j < vector.Length; j++)
            to[j] += multiple * vector[j] * mask[j];
    }
}
