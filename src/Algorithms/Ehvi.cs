using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Bayesian optimisation, for budgets of tens to hundreds of evaluations. It models each objective and constraint by a
/// Gaussian process, and evaluates the design of most expected hypervolume improvement: M. Emmerich et al., "Single-
/// and Multiobjective Evolutionary Optimization Assisted by Gaussian Random Field Metamodels". It has nothing to tune.
/// </summary>
/// <remarks>
/// Its front is that of every result, whatever <see cref="Algorithm.PopulationSize"/> is. For a noisy problem it holds
/// the models' estimates. A design takes some milliseconds for each objective and constraint.
/// </remarks>
public sealed class Ehvi : Algorithm
{
    internal const string ReferenceDescription =
        "The worst values of interest, where the search concentrates. By default the problem's, or else inferred.";

    internal const int MostInBatch = 10_000;

    /// <summary>
    /// The worst value of interest in each objective, in its own sign. Only designs that beat all of them count. By
    /// default it is <see cref="Problem.Reference"/>, and with neither the whole front is sought.
    /// </summary>
    [Setting(ReferenceDescription)]
    public IReadOnlyList<double>? Reference
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <summary>Whether to seek the whole front even where there is a reference point.</summary>
    [Setting("Whether to seek the whole front even where there is a reference point.")]
    public bool IgnoreReference { get; init; }

    /// <summary>
    /// How many designs are chosen at a time, each knowing the others, so that they can be evaluated together.
    /// </summary>
    [Setting("How many designs are chosen at a time, for parallel evaluation.", Min = 1, Max = MostInBatch)]
    public int Batch { get; init; } = 1;

    /// <summary>What goes on after so many evaluations; null if the models choose every design.</summary>
    internal (SmsMix Algorithm, long Evaluations)? Successor { get; init; }

    internal override int? BatchSize => Batch;

    internal override int LatestRevision => Successor?.Algorithm.LatestRevision ?? 1;

    internal override bool EncodesDesignsItself => true;

    internal override bool EvolvesPopulation => false;

    /// <inheritdoc/>
    public override bool Handles(VariableKind kind) => kind != VariableKind.Permutation;

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) =>
        new HypervolumeSurvival { Reference = Reference }.Validate(problem, largestPool: 1);

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context)
    {
        IReadOnlyList<double>? reference = Reference ?? context.Setup.Options.Reference ?? context.Problem.Reference;
        var proposer = new Proposer(context.Problem, context.Setup.Seed, IgnoreReference ? null : reference);
        return Successor is (SmsMix successor, long evaluations)
            ? new HandoverSearch(context, proposer, Batch, successor.SearchFor(context), evaluations)
            : new SurrogateSearch(context, proposer, Batch);
    }
}
