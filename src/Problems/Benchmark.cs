using MoeaKit.Core;
using MoeaKit.Indicators;
using static System.FormattableString;

namespace MoeaKit.Problems;

/// <summary>
/// The conventions of every benchmark: columns named f1..., g1... and x1..., and sizes checked before anything is
/// built.
/// </summary>
internal static class Benchmark
{
    public const string ObjectivesSetting = "How many objectives it has.";
    public const string VariablesSetting = "How many variables it has.";
    public const int MinObjectives = 2;

    public static int CheckedObjectives(int objectives) =>
        InRange(nameof(objectives), objectives, MinObjectives, PointSet.MaxObjectives);

    public static IEnumerable<Variable> Variables(int count, Func<int, (double Min, double Max)> boundsAt) =>
        Enumerable.Range(0, count).Select(i => Variable.Real(Invariant($"x{i + 1}"), boundsAt(i).Min, boundsAt(i).Max));

    public static IEnumerable<Variable> Variables(params (double Min, double Max)[] bounds) =>
        Variables(bounds.Length, i => bounds[i]);

    public static IEnumerable<Variable> Bits(int count) =>
        Enumerable.Range(1, count).Select(i => Variable.Binary(Invariant($"x{i}")));

    public static IEnumerable<Variable> UnitVariables(int count) => Variables(count, _ => (0, 1));

    public static IEnumerable<Objective> Objectives(int count) =>
        Enumerable.Range(1, count).Select(j => Objective.Minimize(Invariant($"f{j}")));

    /// <summary>Constraints that are met when they are at most 0.</summary>
    public static IEnumerable<Constraint> Constraints(int count) =>
        Enumerable.Range(1, count).Select(j => Constraint.AtMost(Invariant($"g{j}"), 0));

    public static double Square(double value) => value * value;

    /// <summary>Returns <paramref name="value"/>, or throws an error that names the setting and its range.</summary>
    public static int InRange(string name, int value, int min, int max, string condition = "") =>
        value >= min && value <= max
            ? value
            : throw new ArgumentException(
                Invariant($"{name} is {value}, but must be from {min} to {max}{condition}."),
                name
            );

    /// <summary>A point with the same value in every objective.</summary>
    public static double[] Diagonal(double value, int objectives) => [.. Enumerable.Repeat(value, objectives)];
}
