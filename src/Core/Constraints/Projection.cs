using MathNet.Numerics.LinearAlgebra;

namespace MoeaKit.Core;

/// <summary>
/// Finds a point of the unit cube, near a given one, at which a model meets some limits. It takes Gauss-Newton steps
/// of least length, which keep to the bounds, to the levels of discrete variables and to the totals of shares.
/// </summary>
internal sealed class Projection
{
    private const int MostSteps = 12;
    private const int MostHalvings = 3;

    /// <summary>The most limits that one step attends to, the worst first. Its cost grows with their cube.</summary>
    private const int MostActive = 30;

    /// <summary>
    /// How far a step aims past a lone limit, as a share of the violation, to allow for the model's error.
    /// </summary>
    private const double Overshoot = 0.1;

    private readonly DesignEncoding encoding;
    private readonly int[] slots;
    private readonly Variable[] variables;
    private readonly Limits[] limits;

    /// <summary>For each variable of shares, the gradient of its parts' sum.</summary>
    private readonly double[][] totals;

    /// <param name="space">The problem's variables.</param>
    /// <param name="slots">Those of its slots that the points have.</param>
    /// <param name="limits">For each of the model's outputs.</param>
    public Projection(DesignSpace space, int[] slots, Limits[] limits)
    {
        this.slots = slots;
        this.limits = limits;
        encoding = space.Encoding;
        variables = [.. slots.Select(slot => space.Slots[slot])];
        IEnumerable<Variable> mixtures = space.Variables.Where(variable => variable.Kind == VariableKind.Shares);
        totals =
        [
            .. mixtures.Select(mixture => Array.ConvertAll(variables, variable => variable == mixture ? 1.0 : 0)),
        ];
    }

    public static bool CanMove(Variable variable) => !variable.IsUnordered && variable.Kind != VariableKind.Permutation;

    /// <summary>The point that the model expects to violate least, of those on the way.</summary>
    public double[] From(double[] start, LocalModel model)
    {
        double[] point = start;
        double[] values = model.ValuesAt(point);
        for (int step = 0; step < MostSteps && ViolationOf(values) > 0; step++)
        {
            if (Improved(point, values, model) is not { } better)
                break;
            point = better;
            values = model.ValuesAt(point);
        }
        return point;
    }

    public double ViolationOf(double[] values) => values.Select((value, k) => limits[k].ViolationOf(value)).Sum();

    /// <summary>Where a step leads, shortened until it lessens the violation; null if it never does.</summary>
    private double[]? Improved(double[] point, double[] values, LocalModel model)
    {
        // A band that is met is held, since a step for the others would leave it.
        int[] active =
        [
            .. Enumerable
                .Range(0, limits.Length)
                .Where(k => limits[k].IsBand || limits[k].ViolationOf(values[k]) > 0)
                .OrderByDescending(k => limits[k].ViolationOf(values[k]))
                .Take(MostActive),
        ];
        double[][] gradients = [.. active.Select(k => model.GradientAt(point, k)), .. totals];
        double[] changes = [.. active.Select(k => WantedChange(limits[k], values[k])), .. totals.Select(_ => 0.0)];
        for (int halvings = 0; halvings <= MostHalvings; halvings++)
        {
            double[] next = Step(point, gradients, Array.ConvertAll(changes, change => Math.ScaleB(change, -halvings)));
            if (next.All(double.IsFinite) && ViolationOf(model.ValuesAt(next)) < ViolationOf(values))
                return next;
        }
        return null;
    }

    private static double WantedChange(Limits limits, double value)
    {
        double violation = limits.ViolationOf(value);
        double margin = limits.IsBand ? Math.Min(violation, limits.Width / 2) : Overshoot * violation;
        return value > limits.Max ? -(violation + margin) : violation + margin;
    }

    /// <summary>
    /// Solves for the coordinates that are free. Those that pass a bound, or else one discrete one, are then settled,
    /// and the rest make up for it.
    /// </summary>
    private double[] Step(double[] point, double[][] gradients, double[] changes)
    {
        double[] next = [.. point];
        List<int> free = [.. Enumerable.Range(0, point.Length).Where(i => CanMove(variables[i]))];
        while (free.Count > 0)
        {
            double[] shift = LeastShift(gradients, changes, free);
            int[] settling = [.. free.Where(i => point[i] + shift[i] is < 0 or > 1)];
            if (settling.Length == 0)
                settling = [.. free.Where(i => variables[i].IsDiscrete).Take(1)];
            if (settling.Length == 0)
                settling = [.. free];
            foreach (int i in settling)
            {
                next[i] = Settled(i, point[i] + shift[i]);
                for (int k = 0; k < changes.Length; k++)
                    changes[k] -= gradients[k][i] * (next[i] - point[i]);
            }
            free.RemoveAll(settling.Contains);
        }
        return next;
    }

    private double Settled(int i, double coordinate) => encoding.NearestInUnit(slots[i], coordinate);

    /// <summary>The shortest shift of the free coordinates that makes the changes, or comes nearest to it.</summary>
    private static double[] LeastShift(double[][] gradients, double[] changes, List<int> free)
    {
        double Product(int k, int l) => free.Sum(i => gradients[k][i] * gradients[l][i]);
        Matrix<double> products = CreateMatrix.Dense(changes.Length, changes.Length, Product);
        // Damping gives an answer where gradients are parallel or zero.
        for (int k = 0; k < changes.Length; k++)
            products[k, k] += (1e-9 * products[k, k]) + 1e-30;
        Vector<double> multipliers = products.Solve(CreateVector.Dense(changes));

        double[] shift = new double[gradients[0].Length];
        foreach (int i in free)
        {
            for (int k = 0; k < changes.Length; k++)
                shift[i] += multipliers[k] * gradients[k][i];
        }
        return shift;
    }
}
