namespace MoeaKit.Runner.Files;

/// <summary>A variable, objective or constraint as MOEA Framework 5 declares it: <c>Between("x",0.0,1.0)</c>.</summary>
/// <param name="Kind">The name of its class, without a package.</param>
/// <param name="Arguments">The numbers that follow its name, if it has one.</param>
internal sealed record MoeaDefinition(string Kind, double[] Arguments)
{
    private const double UsualTolerance = 1e-10;

    public static MoeaDefinition Parse(string text)
    {
        string[] parts = text.Split('(', 2);
        string list = parts.Length > 1 ? parts[1].TrimEnd(')') : "";
        string[] words = list[(list.LastIndexOf('"') + 1)..].Split(',', StringSplitOptions.RemoveEmptyEntries);
        double[] arguments = [.. words.Select(word => Numbers.TryParse(word, out double value) ? value : double.NaN)];
        return new(parts[0].Split('.')[^1].Trim(), [.. arguments.SkipWhile(double.IsNaN)]);
    }

    /// <summary>Tells whether a value meets this constraint. Null for a kind that is not built in.</summary>
    public Predicate<double>? AsConstraint()
    {
        int limits = Kind is "Between" or "Outside" ? 2 : 1;
        if (Arguments.Length < limits)
            return null;
        double lower = Arguments[0];
        double upper = Arguments[limits - 1];
        double tolerance = Arguments.Length > limits ? Arguments[limits] : UsualTolerance;

        bool IsBelow(double value) => lower - value > tolerance;
        bool IsAbove(double value) => value - upper > tolerance;

        return Kind switch
        {
            "LessThan" => IsBelow,
            "GreaterThan" => IsAbove,
            "LessThanOrEqual" => value => !IsAbove(value),
            "GreaterThanOrEqual" => value => !IsBelow(value),
            "Equal" or "Between" => value => !IsBelow(value) && !IsAbove(value),
            "NotEqual" or "Outside" => value => IsBelow(value) || IsAbove(value),
            _ => null,
        };
    }
}
