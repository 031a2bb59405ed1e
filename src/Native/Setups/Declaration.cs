using MoeaKit.Core;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Setups;

/// <summary>A problem without its model.</summary>
internal sealed record Declaration(Variable[] Variables, Objective[] Objectives, Constraint[] Constraints, bool IsNoisy)
{
    public static string[] Keys => ["variables", "objectives", "constraints", "noisy"];

    public static Declaration Read(Field setup) =>
        new(
            setup["variables"].List(ReadVariable),
            setup["objectives"].List(ReadObjective),
            setup.Find("constraints")?.List(ReadConstraint) ?? [],
            setup.Find("noisy")?.Flag() ?? false
        );

    /// <summary>A problem whose results come from the caller.</summary>
    public Problem WithoutModel() => new ToldProblem(this);

    private static Variable ReadVariable(Field entry)
    {
        entry.AllowOnly(
            "key of a variable",
            "name",
            "type",
            "min",
            "max",
            "step",
            "scale",
            "values",
            "total",
            "length",
            "count"
        );
        Variable variable = OfItsType(entry["name"].Text(), entry);
        string scale = entry.Find("scale")?.Text() ?? "linear";
        if (scale is not ("linear" or "log"))
            throw Names.Unknown("scale", scale, ["linear", "log"]);
        if (scale == "log")
            variable = variable.OnLogScale();
        return entry.Find("count") is { } count ? variable.Repeat(count.SmallWhole()) : variable;
    }

    private static Variable OfItsType(string name, Field entry)
    {
        Field Key(string key) => entry.Called(name)[key].Called($"{name}.{key}");

        string type = entry.Find("type")?.Text() ?? "real";
        return type switch
        {
            "real" when entry.Find("step") is not null => Variable.Stepped(
                name,
                Key("min").Number(),
                Key("max").Number(),
                Key("step").Number()
            ),
            "integer" when entry.Find("step") is not null => Variable.Stepped(
                name,
                Key("min").Whole(),
                Key("max").Whole(),
                Key("step").Whole()
            ),
            "real" => Variable.Real(name, Key("min").Number(), Key("max").Number()),
            "integer" => Variable.Integer(name, Key("min").Whole(), Key("max").Whole()),
            "binary" => Variable.Binary(name),
            "choice" => Variable.Choice(name, Key("values").Texts()),
            "ordered" when Key("values").List(value => value.IsText).Contains(true) => Variable.Ordered(
                name,
                Key("values").Texts()
            ),
            "ordered" => Variable.Ordered(name, Key("values").Numbers()),
            "shares" => Variable.Shares(name, Key("values").Texts(), entry.Find("total")?.Number() ?? 1),
            "permutation" => Variable.Permutation(name, Key("length").SmallWhole()),
            _ => throw Names.Unknown("type", type, Enum.GetNames<VariableKind>().Select(Spelling.Kebab)),
        };
    }

    private static Objective ReadObjective(Field entry)
    {
        entry.AllowOnly("key of an objective", "name", "goal", "min", "max");
        string name = entry["name"].Text();
        Objective objective = entry.Find("goal")?.Text() switch
        {
            null or "minimize" => Objective.Minimize(name),
            "maximize" => Objective.Maximize(name),
            string goal => throw Names.Unknown("goal", goal, ["minimize", "maximize"]),
        };
        if (entry.Find("min") is { } min)
            objective = objective.AtLeast(min.Number());
        if (entry.Find("max") is { } max)
            objective = objective.AtMost(max.Number());
        return objective;
    }

    private static Constraint ReadConstraint(Field entry)
    {
        entry.AllowOnly("key of a constraint", "name", "min", "max", "equals", "tolerance", "recorded");
        string name = entry["name"].Text();
        if (entry.Find("recorded")?.Flag() == true)
            return Constraint.Recorded(name);
        if (entry.Find("equals") is { } target)
            return Constraint.EqualTo(name, target.Number(), entry.Called(name)["tolerance"].Number());

        double min = entry.Find("min")?.Number() ?? double.NegativeInfinity;
        double max = entry.Find("max")?.Number() ?? double.PositiveInfinity;
        return Constraint.Between(name, min, max);
    }

    private sealed class ToldProblem(Declaration declared)
        : Problem(declared.Variables, declared.Objectives, declared.Constraints)
    {
        public override bool IsNoisy => declared.IsNoisy;

        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            throw new NotSupportedException("Results come through Tell.");
    }
}
