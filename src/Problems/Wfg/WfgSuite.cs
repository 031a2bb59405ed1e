using MoeaKit.Core;
using static System.FormattableString;

namespace MoeaKit.Problems;

/// <summary>
/// What the problems of Huband, Hingston, Barone and While, "A Review of Multiobjective Test Problems and a Scalable
/// Test Problem Toolkit", share. Transitions reduce the position variables to M - 1 coordinates on a shape, and the
/// distance variables to one distance from it.
/// </summary>
internal static class WfgSuite
{
    public const string VariablesSetting = "How many variables it has; by default 20 more than the position variables.";
    public const string PositionSetting =
        "How many variables place a design on the front, a multiple of M - 1 for M objectives; "
        + "by default 4 for two objectives and 2(M - 1) above.";

    private const int DistanceVariables = 20;
    private const int MostOnStack = 256;

    /// <summary>
    /// Reduces the variables <paramref name="y"/>, scaled to [0, 1] and free to be overwritten, to M values
    /// <paramref name="t"/>.
    /// </summary>
    public delegate void Transitions(Span<double> y, int position, Span<double> t);

    /// <summary>Writes the point, from 0 to 1 in each objective, that M - 1 coordinates give.</summary>
    public delegate void Shape(ReadOnlySpan<double> coordinates, Span<double> point);

    /// <summary>Checks and gives the number of position variables.</summary>
    public static int Position(int objectives, int? position)
    {
        int groups = Benchmark.CheckedObjectives(objectives) - 1;
        int count = Benchmark.InRange(
            nameof(position),
            position ?? Math.Max(4, 2 * groups),
            1,
            DesignSpace.MaxLength - 1
        );
        return count % groups == 0
            ? count
            : throw new ArgumentException(
                Invariant($"position is {count}, but must be a multiple of {groups} with {objectives} objectives."),
                nameof(position)
            );
    }

    /// <summary>
    /// Checks the sizes, and gives the variables. WFG2 and WFG3 take their distance variables in pairs.
    /// </summary>
    public static IEnumerable<Variable> Variables(int objectives, int? variables, int? position, bool inPairs = false)
    {
        int k = Position(objectives, position);
        int count = Benchmark.InRange(
            nameof(variables),
            variables ?? (k + DistanceVariables),
            k + 1,
            DesignSpace.MaxLength,
            Invariant($" with {k} position variables")
        );
        if (inPairs && (count - k) % 2 != 0)
            throw new ArgumentException(
                Invariant($"variables is {count}, but must be an even number more than the ")
                    + Invariant($"{k} position variables. Try {count + 1}."),
                nameof(variables)
            );
        return Benchmark.Variables(count, i => (0, Scale(i)));
    }

    /// <summary>The range of a variable, or of an objective on the front, counted from 0.</summary>
    public static double Scale(int index) => 2 * (index + 1);

    public static double[] Scales(int objectives) => [.. Enumerable.Range(0, objectives).Select(Scale)];

    public static void Evaluate(
        ReadOnlySpan<double> x,
        int position,
        Transitions transitions,
        Shape shape,
        Span<double> objectives
    )
    {
        Span<double> y = x.Length <= MostOnStack ? stackalloc double[x.Length] : new double[x.Length];
        Span<double> t = stackalloc double[objectives.Length];
        for (int i = 0; i < y.Length; i++)
            y[i] = x[i] / Scale(i);
        transitions(y, position, t);
        Place(t[..^1], t[^1], shape, objectives);
    }

    /// <summary>Writes the objectives of the point at a distance from the shape.</summary>
    public static void Place(ReadOnlySpan<double> coordinates, double distance, Shape shape, Span<double> objectives)
    {
        shape(coordinates, objectives);
        for (int j = 0; j < objectives.Length; j++)
            objectives[j] = distance + (Scale(j) * objectives[j]);
    }
}
