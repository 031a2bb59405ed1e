using MoeaKit.Core;
using static System.FormattableString;

namespace MoeaKit.Algorithms;

/// <summary>
/// Chooses the algorithm from the budget and the problem: <see cref="Ehvi"/> for few evaluations, <see cref="SmsMix"/>
/// for many, and between them the one and then the other. <see cref="Explain"/> says which. The number of jobs plays no
/// part.
/// </summary>
/// <remarks><see cref="Algorithm.PopulationSize"/> is the largest population that it may choose.</remarks>
public sealed class Auto : Algorithm
{
    // docs/few-evaluations.md has the measurements behind these borders.
    private const long MostHandedOver = 5000;
    private const int MostModelledVariables = 50;
    private const int LeastPopulation = 10;
    private const int Generations = 20;

    /// <summary>How many times the work of selecting by reference directions an exact selection may take.</summary>
    private const int MostWorkRatio = 5;

    /// <inheritdoc cref="Ehvi.Reference"/>
    [Setting(Ehvi.ReferenceDescription)]
    public IReadOnlyList<double>? Reference
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <summary>
    /// How many designs are chosen at a time, so that they can be evaluated together. By default one while models
    /// choose them, and a tenth of the population while they are bred.
    /// </summary>
    [Setting(
        "How many designs are chosen at a time. By default 1 for ehvi, and a tenth of the population for sms-mix.",
        Min = 1,
        Max = Ehvi.MostInBatch
    )]
    public int? Batch { get; init; }

    /// <summary>The most evaluations that models choose.</summary>
    internal long MostModelled { get; init; } = 500;

    internal override bool EncodesDesignsItself => true;

    internal override bool EvolvesPopulation => false;

    /// <summary>What it runs on a problem with this budget, and why, as a phrase for people.</summary>
    public string Explain(Problem problem, long evaluations)
    {
        ArgumentNullException.ThrowIfNull(problem);
        static string Name(SmsMix evolution) =>
            Invariant($"sms-mix with a population of {evolution.PopulationSize}")
            + (evolution.IsPairwise ? " and estimated selection" : "");
        string budget = Invariant($"a budget of {evaluations:N0}");
        return ChoiceFor(problem, evaluations) switch
        {
            SmsMix evolution => $"{Name(evolution)}, for {ObstacleToModels(problem) ?? budget}",
            Ehvi { Successor: var (evolution, first) } => Invariant(
                $"ehvi for {first} evaluations and then {Name(evolution)}, for {budget}"
            ),
            _ => $"ehvi, for {budget}",
        };
    }

    /// <summary>How many children a steady-state search can breed at a time with little loss.</summary>
    internal static int BatchFor(int population) => Math.Max(1, population / 10);

    internal override Algorithm ChoiceFor(Problem problem, long evaluations)
    {
        SmsMix evolution = EvolutionFor(problem, evaluations);
        if (evaluations > MostHandedOver || ObstacleToModels(problem) is not null)
            return evolution;
        return new Ehvi
        {
            PopulationSize = evolution.PopulationSize,
            Reference = Reference,
            Batch = Batch ?? 1,
            Successor = evaluations > MostModelled ? (evolution, MostModelled) : null,
        };
    }

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) =>
        new HypervolumeSurvival { Reference = Reference }.Validate(problem, largestPool: 1);

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) =>
        ChoiceFor(context.Problem, context.Record.Budget).SearchFor(context);

    private static string? ObstacleToModels(Problem problem)
    {
        if (new Ehvi().FirstUnhandled(problem) is { } order)
            return $"the permutation '{order.Name}'";
        int variables = problem.Space.Slots.Count(slot => !slot.IsFixed);
        return variables > MostModelledVariables ? Invariant($"{variables:N0} variables") : null;
    }

    /// <summary>
    /// Counts the work for one child. The region that N points dominate in m objectives has up to N^⌊m/2⌋ corners,
    /// while NSGA-III compares m N values. No clock is read, so a seed gives one result on any machine.
    /// </summary>
    private static bool IsExactAffordable(int objectives, int population) =>
        Math.Pow(population, objectives / 2) <= (double)MostWorkRatio * objectives * population;

    private SmsMix EvolutionFor(Problem problem, long evaluations)
    {
        int population = (int)Math.Min(Math.Max(evaluations / Generations, LeastPopulation), PopulationSize);
        return new SmsMix
        {
            PopulationSize = population,
            Reference = Reference,
            Batch = Batch ?? BatchFor(population),
            IsPairwise = !IsExactAffordable(problem.Objectives.Length, population),
        };
    }
}
