using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.ColumnKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>
/// A problem's columns as data that <see cref="ColumnReader"/> reads, so that its fronts can be read without its code.
/// Stored runs are matched by it, so a key that a problem does not use is left out.
/// </summary>
internal static class ProblemColumns
{
    private static readonly Setting[] Lists =
    [
        CommandKeys.Objectives,
        CommandKeys.Constraints,
        CommandKeys.Outputs,
        CommandKeys.Variables,
    ];

    public static JsonObject ToJson(Problem problem)
    {
        Constraint[] constraints = [.. problem.Constraints];
        int firstOutput = Array.FindLastIndex(constraints, constraint => !constraint.IsRecorded) + 1;
        var json = new JsonObject
        {
            [CommandKeys.Objectives.Key] = ExperimentJson.Array(problem.Objectives.Select(ToJson)),
            [CommandKeys.Constraints.Key] = ExperimentJson.Array(constraints[..firstOutput].Select(ToJson)),
        };
        JsonObject[] outputs = [.. constraints[firstOutput..].Select(output => Named(output.Name, output.Unit))];
        if (outputs.Length > 0)
            json[CommandKeys.Outputs.Key] = ExperimentJson.Array(outputs);
        json[CommandKeys.Variables.Key] = ExperimentJson.Array(problem.Variables.Select(ToJson));
        return json;
    }

    /// <summary>A unit changes no result, so it is no part of what stored runs must agree on.</summary>
    public static void RemoveUnits(JsonObject columns)
    {
        foreach (JsonNode? column in Lists.SelectMany(list => columns[list.Key]?.AsArray() ?? []))
            column!.AsObject().Remove(Keys.Unit.Key);
    }

    private static JsonObject ToJson(Objective objective)
    {
        JsonObject json = Named(objective.Name, objective.Unit);
        json[Keys.Goal.Key] = SettingValue.NameOf(objective.IsMaximized ? Goal.Maximize : Goal.Minimize);
        AddLimits(json, objective.Min, objective.Max);
        return json;
    }

    private static JsonObject ToJson(Constraint constraint)
    {
        JsonObject json = Named(constraint.Name, constraint.Unit);
        if (constraint.IsRecorded)
            json[Keys.Recorded.Key] = true;
        AddLimits(json, constraint.Min, constraint.Max);
        return json;
    }

    private static JsonObject ToJson(Variable variable)
    {
        JsonObject json = Named(variable.Name, variable.Unit);
        bool isOrderedChoice = variable is { Kind: VariableKind.Choice, IsUnordered: false };
        json[Keys.Type.Key] = SettingValue.NameOf(isOrderedChoice ? VariableKind.Ordered : variable.Kind);
        if (variable.Kind is VariableKind.Real or VariableKind.Integer)
            AddLimits(json, variable.Min, variable.Max);
        if (variable.Step is { } step)
            json[Keys.Step.Key] = step;
        if (variable.IsLogScale)
            json[Keys.Scale.Key] = SettingValue.NameOf(Scale.Log);
        if (!variable.Numbers.IsEmpty)
            json[Keys.Values.Key] = ExperimentJson.Array(variable.Numbers);
        if (!variable.Values.IsEmpty)
            json[Keys.Values.Key] = ExperimentJson.Array(variable.Values.Select(value => (JsonNode)value));
        if (variable.Kind == VariableKind.Shares)
            json[Keys.Total.Key] = variable.Max;
        if (variable.Kind == VariableKind.Permutation)
            json[Keys.Length.Key] = variable.Length;
        if (variable.Count is { } count)
            json[Keys.Count.Key] = count;
        return json;
    }

    private static JsonObject Named(string name, string? unit)
    {
        var json = new JsonObject { [Keys.Name.Key] = name };
        if (unit is not null)
            json[Keys.Unit.Key] = unit;
        return json;
    }

    private static void AddLimits(JsonObject json, double min, double max)
    {
        if (double.IsFinite(min))
            json[Keys.Min.Key] = min;
        if (double.IsFinite(max))
            json[Keys.Max.Key] = max;
    }
}
