using System.Diagnostics.CodeAnalysis;
using MoeaKit.Core;
using static System.FormattableString;

namespace MoeaKit.Algorithms;

/// <summary>
/// An algorithm that keeps one solution for each of a set of evenly spread reference directions, so that they decide
/// the size of its population. By default there are as many as fit in <see cref="Algorithm.PopulationSize"/>, but at
/// least one for each objective.
/// </summary>
public abstract class DirectedAlgorithm : GeneticAlgorithm
{
    private const double MaxDirections = 1_000_000;
    private const double MaxPopulationValues = 500_000_000;

    private protected DirectedAlgorithm(int tournamentSize, double crossoverIndex)
        : base(tournamentSize) => Crossover = new Sbx { Index = crossoverIndex };

    /// <summary>
    /// The steps between two objectives' axes. It fixes the directions, whatever the population's size. One objective
    /// ignores it.
    /// </summary>
    [Setting(
        "The steps between two objectives' axes, which fix the directions and the population. "
            + "By default as many as the population has room for.",
        Min = 1,
        Max = 1_000_000
    )]
    public int? Divisions { get; init; }

    /// <summary>
    /// The steps of a second layer, half as wide, beside a given <see cref="Divisions"/>; 0 for none.
    /// </summary>
    [Setting(
        "The steps of a second, inner layer of directions, beside given divisions. 0 for none.",
        Min = 0,
        Max = 1_000_000
    )]
    public int InnerDivisions { get; init; }

    /// <summary>The number of reference directions for this problem.</summary>
    public override int PopulationSizeFor(Problem problem) => (int)Math.Min(LayersFor(problem).Count, int.MaxValue);

    /// <inheritdoc/>
    [SuppressMessage("Usage", "CA2208", Justification = "The setting at fault is a property.")]
    protected override void OnValidate(Problem problem)
    {
        if (Divisions is null && InnerDivisions > 0)
            throw new ArgumentException(
                Invariant($"InnerDivisions is {InnerDivisions}, but Divisions is not set. ")
                    + "Set both, or neither to have them chosen.",
                nameof(InnerDivisions)
            );

        double count = LayersFor(problem).Count;
        double limit = Math.Min(MaxDirections, Math.Floor(MaxPopulationValues / problem.Space.Length));
        if (count > limit)
        {
            throw new ArgumentException(
                Invariant($"The divisions give {count:G7} directions in {problem.Objectives.Length} objectives, ")
                    + Invariant($"past the limit of {limit:N0} for this problem. Use fewer divisions."),
                nameof(Divisions)
            );
        }
    }

    private protected Layers LayersFor(Problem problem) =>
        Divisions is { } outer && problem.Objectives.Length > 1
            ? new Layers(problem.Objectives.Length, outer, InnerDivisions)
            : Layers.Within(problem.Objectives.Length, PopulationSize);
}
