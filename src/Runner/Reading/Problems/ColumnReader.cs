using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.ColumnKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>
/// Reads the lists of variables, objectives, constraints and outputs, from an experiment file or a manifest.
/// </summary>
internal static class ColumnReader
{
    private const string VariablesExample = "[{name: width, min: 10, max: 50}]";
    private const string ObjectivesExample = "[mass, {name: stiffness, goal: maximize}]";

    /// <summary>The map's other keys are the caller's to check. The outputs come last among the constraints.</summary>
    public static DeclaredColumns Read(MapNode map)
    {
        var names = new Dictionary<string, Place>();
        Require(map, CommandKeys.Variables, VariablesExample);
        Variable[] variables = Each(CommandKeys.Variables, "a variable", Keys.OfVariable, VariableReader.Read);
        Require(map, CommandKeys.Objectives, ObjectivesExample);
        Objective[] objectives = Each(CommandKeys.Objectives, "an objective", Keys.OfObjective, ReadObjective);
        Constraint[] constraints = Each(CommandKeys.Constraints, "a constraint", Keys.OfConstraint, ReadConstraint);
        Constraint[] outputs = Each(CommandKeys.Outputs, "an output", Keys.OfOutput, ReadOutput);
        return new(variables, objectives, [.. constraints, .. outputs]);

        T[] Each<T>(Setting list, string what, IReadOnlyList<Setting> keys, Func<MapNode, string, T> read) =>
            [
                .. (map[list.Key]?.AsList() ?? []).Select(item =>
                {
                    MapNode column = item.AsNamed(what);
                    column.AllowOnly(keys.Select(setting => setting.Key), "key");
                    string name = NameIn(column, what);
                    if (names.TryAdd(name, column.Place))
                        return column.Place.Blame(() => read(column, name));
                    throw column.Place.Error(
                        Invariant($"the name '{name}' is already used on line {names[name].Line}. ")
                            + "Give each variable, objective and constraint its own."
                    );
                }),
            ];
    }

    public static string NameIn(MapNode map, string what) =>
        map.Get(Keys.Name, "") is var name && !string.IsNullOrWhiteSpace(name)
            ? name
            : throw map.Place.Error($"{what} has no 'name'. Give it one.");

    public static bool Has(this MapNode map, Setting key) => map[key.Key] is not null;

    private static void Require(MapNode map, Setting list, string example)
    {
        if (map[list.Key]?.AsList() is { Count: > 0 })
            return;
        throw map.Place.Error($"the problem has no '{list.Key}'. Add a line such as '{list.Key}: {example}'.");
    }

    private static Objective ReadObjective(MapNode map, string name)
    {
        bool isMaximized = map.Get<Goal>(Keys.Goal) == Goal.Maximize;
        Objective objective = isMaximized ? Objective.Maximize(name) : Objective.Minimize(name);
        if (map.Get<double?>(Keys.Min) is { } min)
            objective = objective.AtLeast(min);
        if (map.Get<double?>(Keys.Max) is { } max)
            objective = objective.AtMost(max);
        return objective.WithUnit(map.Get<string?>(Keys.Unit));
    }

    private static Constraint ReadConstraint(MapNode map, string name)
    {
        double min = map.Get(Keys.Min, double.NegativeInfinity);
        double max = map.Get(Keys.Max, double.PositiveInfinity);
        bool hasBounds = map.Has(Keys.Min) || map.Has(Keys.Max);
        bool isRecorded = map.Get<bool>(Keys.Recorded);
        Constraint constraint = (hasBounds, map.Get<double?>(Keys.Target), map.Get<double?>(Keys.Tolerance)) switch
        {
            (false, null, null) when isRecorded => Constraint.Recorded(name),
            _ when isRecorded => throw map.Place.Error(
                $"'{name}' is recorded, so it can have no limits. Remove one or the other."
            ),
            (true, null, null) => Constraint.Between(name, min, max),
            (false, { } target, { } tolerance) => Constraint.EqualTo(name, target, tolerance),
            _ => throw map.Place.Error(
                $"the constraint '{name}' needs either 'min', 'max' or both, or else 'equals' with 'tolerance'. "
                    + $"Write it like {{name: {name}, max: 250}}."
            ),
        };
        return constraint.WithUnit(map.Get<string?>(Keys.Unit));
    }

    private static Constraint ReadOutput(MapNode map, string name) =>
        Constraint.Recorded(name).WithUnit(map.Get<string?>(Keys.Unit));
}
