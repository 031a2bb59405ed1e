using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.LinearAlgebra;
using MoeaKit.Core;
using MoeaKit.Indicators;
using static System.FormattableString;

namespace MoeaKit.Algorithms;

/// <summary>
/// MO-CMA-ES: C. Igel et al., "Covariance Matrix Adaptation for Multi-objective Optimization", with the notion of
/// success of T. Voß et al., "Improved Step Size Adaptation for the MO-CMA-ES". Each member learns its own distribution
/// of steps and has one child, and survivors are chosen by hypervolume. A generation of N with n variables takes O(N
/// n²) time and memory, and up to N searches for a least contributor.
/// </summary>
public sealed class MoCmaEs : Algorithm
{
    private const long MostMatrixValues = 250_000_000;

    /// <summary>The standard deviation of the first steps, as a share of each variable's range.</summary>
    [Setting(
        "The standard deviation of the first steps, as a share of each variable's range.",
        Min = 0,
        ExcludeMin = true,
        Max = 1
    )]
    public double StepSize { get; init; } = 0.6;

    /// <inheritdoc cref="HypervolumeSurvival.Method"/>
    [Setting(HypervolumeSurvival.MethodDescription)]
    public HypervolumeMethod Method { get; init; }

    /// <inheritdoc cref="HypervolumeSurvival.Samples"/>
    [Setting(HypervolumeSurvival.SamplesDescription, Min = 1)]
    public int Samples { get; init; } = HypervolumeSurvival.DefaultSamples;

    /// <inheritdoc cref="HypervolumeSurvival.Reference"/>
    [Setting(HypervolumeSurvival.ReferenceDescription)]
    public IReadOnlyList<double>? Reference
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    private HypervolumeSurvival Rule =>
        new()
        {
            Method = Method,
            Samples = Samples,
            Reference = Reference,
        };

    /// <summary>Reals and shares only: steps that shrink below 1 would never move an integer again.</summary>
    public override bool Handles(VariableKind kind) => kind is VariableKind.Real or VariableKind.Shares;

    /// <inheritdoc/>
    [SuppressMessage("Usage", "CA2208", Justification = "The setting at fault is a property.")]
    protected override void OnValidate(Problem problem)
    {
        long n = problem.Space.FreeSlots().Length;
        long mostMembers = MostMatrixValues / Math.Max(2 * n * n, 1);
        if (PopulationSize > mostMembers)
        {
            throw new ArgumentException(
                Invariant($"MO-CMA-ES keeps a {n:N0} by {n:N0} matrix for each parent and child, ")
                    + Invariant(
                        $"and a population of {PopulationSize:N0} is past the limit of {MostMatrixValues:N0} values. "
                    )
                    + (
                        mostMembers < 2
                            ? "Use another algorithm."
                            : Invariant($"Use a population of at most {mostMembers:N0}, or another algorithm.")
                    ),
                nameof(PopulationSize)
            );
        }
        Rule.Validate(problem, largestPool: 2 * PopulationSize);
    }

    internal override bool SelectsByExactHypervolume => Method != HypervolumeMethod.MonteCarlo;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new MoCmaEsSearch(context, this);

    /// <summary>
    /// A point holds the free variables as shares of their ranges. One outside the bounds is evaluated at the nearest
    /// place inside.
    /// </summary>
    private sealed record Member(Solution Solution, Vector<double> Point, CmaStrategy Strategy);

    private sealed class MoCmaEsSearch(SearchContext context, MoCmaEs settings) : Search(context)
    {
        /// <summary>
        /// How many standard deviations a point may lie outside a bound: enough to rest on it, and few enough to
        /// return. The paper's penalty on that distance would make selection depend on the objectives' units.
        /// </summary>
        private const double Overhang = 2;

        private readonly DesignSpace space = context.Problem.Space;
        private readonly int[] slots = context.Problem.Space.FreeSlots();
        private readonly HypervolumeSurvival survival = settings.Rule;
        private List<Member> members = [];
        private (Vector<double> Step, Vector<double> Point)[] moves = [];

        protected override IReadOnlyList<double[]> Breed()
        {
            moves = [.. members.Select(Move)];
            return [.. moves.Select(move => DesignAt(move.Point))];
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            if (members.Count == 0)
            {
                var round = new CmaStrategy(slots.Length, settings.StepSize);
                members = [.. offspring.Select(solution => new Member(solution, PointOf(solution), round))];
                return offspring;
            }

            HashSet<Solution> kept =
            [
                .. survival
                    .Keep([.. Population, .. Rivals(offspring)], PopulationSize, Problem, Random, CancellationToken)
                    .Members,
            ];
            List<Member> next = new(members.Count);
            foreach ((int i, Member parent) in members.Index())
            {
                CancellationToken.ThrowIfCancellationRequested();
                bool succeeded = i < offspring.Count && kept.Contains(offspring[i]);
                CmaStrategy strategy = parent.Strategy.AdaptStepSize(succeeded);
                if (kept.Contains(parent.Solution))
                    next.Add(parent with { Strategy = strategy });
                if (!succeeded)
                    continue;
                next.Add(
                    WasBred(i) && !WasMoved(i)
                        ? new Member(offspring[i], moves[i].Point, strategy.AdaptCovariance(moves[i].Step))
                        : new Member(offspring[i], PointOf(offspring[i]), parent.Strategy)
                );
            }
            members = next;
            return [.. members.Select(member => member.Solution)];
        }

        /// <summary>
        /// Leaves out a child that the bounds made a copy of its parent, which takes its point if that is nearer to
        /// them. Such ties would count as success half of the time, and keep a member in a corner with steps too long
        /// to leave it.
        /// </summary>
        private List<Solution> Rivals(IReadOnlyList<Solution> offspring)
        {
            static double Excess(Vector<double> point) =>
                point.Sum(share => Math.Pow(share - Math.Clamp(share, 0, 1), 2));
            List<Solution> rivals = new(offspring.Count);
            foreach ((int i, Solution child) in offspring.Index())
            {
                Member parent = members[i];
                bool isRepeat =
                    WasMoved(i) || child.Variables.AsSpan().SequenceEqual(parent.Solution.Variables.AsSpan());
                if (!isRepeat || child.Dominates(parent.Solution))
                    rivals.Add(child);
                else if (Excess(moves[i].Point) < Excess(parent.Point))
                    members[i] = parent with { Point = moves[i].Point };
            }
            return rivals;
        }

        private (Vector<double> Step, Vector<double> Point) Move(Member parent)
        {
            CmaStrategy strategy = parent.Strategy;
            Vector<double> step = strategy.Draw(Random);
            Vector<double> point = parent.Point + strategy.StepSize * step;
            for (int k = 0; k < point.Count; k++)
            {
                double margin = Overhang * strategy.StepSize * strategy.Deviations[k];
                point[k] = Math.Clamp(point[k], -margin, 1 + margin);
            }
            return (step, point);
        }

        private Vector<double> PointOf(Solution solution) =>
            CreateVector.Dense([
                .. slots.Select(i => (solution.Variables[i] - space.Min[i]) / (space.Max[i] - space.Min[i])),
            ]);

        private double[] DesignAt(Vector<double> point)
        {
            double[] design = [.. space.Min];
            for (int k = 0; k < slots.Length; k++)
                design[slots[k]] += point[k] * (space.Max[slots[k]] - space.Min[slots[k]]);
            return design;
        }
    }
}
