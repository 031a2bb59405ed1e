using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Reporting;

/// <summary>How one variable moves one objective.</summary>
/// <param name="Variable">Its name.</param>
/// <param name="Share">Its part of all the variables' importance.</param>
/// <param name="Trend">1 where the objective rises with it, -1 where it falls, and 0 where it does either.</param>
internal sealed record Effect(string Variable, double Share, int Trend);

/// <summary>Which variables move an objective, or why that cannot be told.</summary>
/// <param name="Objective">Its name.</param>
/// <param name="Verdict">How far the effects can be trusted, as a sentence.</param>
/// <param name="Effects">The largest first.</param>
internal sealed record Importance(string Objective, string Verdict, IReadOnlyList<Effect> Effects)
{
    public const string Method =
        "Method: permutation importance under gradient-boosted trees, on evaluations held out from their fit. "
        + "A bar is a variable's share of the effect, with its interactions, among the designs that were evaluated. "
        + "An arrow shows whether the objective rises or falls with it.";

    private const int MaxEvaluations = 1_000;
    private const int MaxVariables = 100;
    private const int LeastEvaluations = 20;
    private const int LeastEvaluationsPerVariable = 3;

    // The part of the variance that must be predicted. Trees fitted to pure noise come out near or below 0.
    private const double LeastFit = 0.4;

    // Text with more names than this is more likely to name each row than to be a choice.
    private const int MaxChoices = 30;

    /// <summary>One for each objective, or none for a table that has no variables.</summary>
    public static Importance[] OfAll(Exploration designs, CancellationToken cancellation)
    {
        var sample = new EvenSample<int>(MaxEvaluations);
        sample.Add(designs.RealRows());
        int[] rows = sample.Items;
        Column[] variables = [.. designs.Columns.Where(IsVariable)];
        if (variables.Length == 0)
            return [];
        return [.. designs.Objectives.Select(j => Of(designs.Columns[j], variables, rows, cancellation))];
    }

    public static Importance NotYet(string objective) => new(objective, "This is worked out later in the run.", []);

    private static Importance Of(Column objective, Column[] variables, int[] rows, CancellationToken cancellation)
    {
        Importance Untold(string verdict) => new(objective.Name, verdict, []);

        Column[] varied = [.. variables.Where(variable => Varies(variable, rows))];
        if (varied.Length > MaxVariables)
            return Untold(Invariant($"Too many variables to tell: the limit is {MaxVariables}."));
        int needed = Math.Max(LeastEvaluations, LeastEvaluationsPerVariable * varied.Length);
        if (rows.Length < needed)
            return Untold(Invariant($"Too few evaluations to tell: there are {rows.Length}, and it takes {needed}."));
        if (!Varies(objective, rows))
            return Untold("It is the same in every evaluation.");
        if (varied.Length == 0)
            return Untold("No variable was varied.");

        bool isLog = objective.SuitsLogScale(rows);
        double[] targets = [.. rows.Select(row => isLog ? Math.Log(objective.Values[row]) : objective.Values[row])];
        var test = new PermutationTest(Features.Of(varied, rows), targets, cancellation);
        string evaluations = Numbers.Count(rows.Length, "evaluation");
        if (!(test.Fit >= LeastFit))
            return Untold($"Too few evaluations to tell, or too much noise: {evaluations} do not predict it.");

        IEnumerable<Effect> effects = varied.Select(
            (variable, i) => new Effect(variable.Name, test.ShareOf(i), variable.Names is null ? test.TrendOf(i) : 0)
        );
        string whose = isLog ? "its logarithm's" : "its";
        string verdict = Invariant($"From {evaluations}; {Math.Floor(100 * test.Fit)}% of {whose} variance explained.");
        return new(objective.Name, verdict, [.. effects.OrderByDescending(effect => effect.Share)]);
    }

    private static bool IsVariable(Column column) =>
        column is { Role: ColumnRole.Variable, Names: null or { Count: <= MaxChoices } }
        && column.Values.Any(double.IsFinite);

    private static bool Varies(Column column, int[] rows) =>
        rows.Select(row => column.Values[row]).Where(double.IsFinite).Distinct().Skip(1).Any();
}
