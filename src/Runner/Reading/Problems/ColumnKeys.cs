using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>Which way an objective is better.</summary>
internal enum Goal
{
    Minimize,
    Maximize,
}

/// <summary>Whether a variable is searched by its value or by its logarithm.</summary>
internal enum Scale
{
    Linear,
    Log,
}

/// <summary>The keys of a problem's variables, objectives, constraints and outputs.</summary>
internal static class ColumnKeys
{
    public static readonly Setting Name = CommandKeys.Name;

    public static readonly Setting Unit = new(
        "unit",
        typeof(string),
        new("What it is measured in, for plots and tables.")
    );

    public static readonly Setting Type = new(
        "type",
        typeof(VariableKind),
        new("By default a choice if it has values, a permutation if it has a length, and otherwise real.")
    );

    public static readonly Setting Min = new("min", typeof(double), new("The least value allowed."));

    public static readonly Setting Max = new("max", typeof(double), new("The greatest value allowed."));

    public static readonly Setting Scale = new(
        "scale",
        typeof(Scale),
        new("A log scale suits a positive number that spans decades."),
        Reading.Scale.Linear
    );

    public static readonly Setting Step = new(
        "step",
        typeof(double),
        new("The distance between its values, which start at 'min'.") { Min = 0, ExcludeMin = true }
    );

    public static readonly Setting Values = new(
        "values",
        typeof(ListNode),
        new("What a choice or an ordered variable is among, or the names of the parts of shares.")
    );

    public static readonly Setting Total = new(
        "total",
        typeof(double),
        new("What shares sum to.") { Min = 0, ExcludeMin = true },
        1.0
    );

    public static readonly Setting Length = new(
        "length",
        typeof(int),
        new("How many items a permutation orders.") { Min = 1, Max = DesignSpace.MaxLength }
    );

    public static readonly Setting Count = new(
        "count",
        typeof(int),
        new("How many such variables there are. Their columns are numbered.") { Min = 1, Max = DesignSpace.MaxLength }
    );

    public static readonly Setting Goal = new(
        "goal",
        typeof(Goal),
        new("Whether smaller or larger is better."),
        Reading.Goal.Minimize
    );

    public static readonly Setting Target = new(
        "equals",
        typeof(double),
        new("The value that a constraint must have, within its tolerance.")
    );

    public static readonly Setting Tolerance = new(
        "tolerance",
        typeof(double),
        new("How far from 'equals' is still feasible.") { Min = 0 }
    );

    public static readonly Setting Recorded = new(
        "recorded",
        typeof(bool),
        new("Makes it an output with no limits, for one that is printed before a constraint."),
        false
    );

    public static readonly Setting Pattern = new(
        "pattern",
        typeof(string),
        new("With 'folder', a regular expression whose first group is the number. By default it is found by name.")
    );

    public static readonly IReadOnlyList<Setting> OfVariable =
    [
        Name,
        Type,
        Min,
        Max,
        Scale,
        Step,
        Values,
        Total,
        Length,
        Count,
        Unit,
    ];

    public static readonly IReadOnlyList<Setting> OfObjective = [Name, Goal, Min, Max, Unit, Pattern];

    public static readonly IReadOnlyList<Setting> OfConstraint =
    [
        Name,
        Min,
        Max,
        Target,
        Tolerance,
        Recorded,
        Unit,
        Pattern,
    ];

    public static readonly IReadOnlyList<Setting> OfOutput = [Name, Unit, Pattern];
}
