using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    private bool UsesModels => type == typeof(Ehvi) || type == typeof(Auto);

    private Subject Create(int population = 20, int batch = 1)
    {
        // An early handover puts both of Auto's halves, and the seam between them, through every test.
        Algorithm algorithm =
            type == typeof(Auto) ? new Auto { MostModelled = 9 } : (Algorithm)Activator.CreateInstance(type);
        type.GetProperty(nameof(Algorithm.PopulationSize)).SetValue(algorithm, population);
        type.GetProperty(nameof(SmsEmoa.Batch))?.SetValue(algorithm, batch);
        return new Subject(algorithm);
    }

    /// <summary>
    /// The algorithm under test. <see cref="Ehvi"/> takes a thousand times as long over a design as the others, so it
    /// must keep each promise on a far smaller budget.
    /// </summary>
    private sealed record Subject(Algorithm Algorithm)
    {
        /// <summary>What <see cref="Ehvi"/> gets in place of a budget of thousands.</summary>
        public int LongRun { get; init; } = 40;

        public int Budget(int usual)
        {
            if (Algorithm is not Ehvi)
                return usual;
            return Math.Min(usual, usual < 1000 ? 16 : LongRun);
        }

        public Result Optimize(
            Problem problem,
            int evaluations,
            int seed = 1,
            OptimizeOptions options = null,
            CancellationToken cancellationToken = default
        ) => Algorithm.Optimize(problem, Budget(evaluations), seed, options, cancellationToken);

        public Search Start(Problem problem, int evaluations, int seed = 1, SearchOptions options = null) =>
            Algorithm.Start(problem, Budget(evaluations), seed, options);

        public bool Handles(VariableKind kind) => Algorithm.Handles(kind);

        public int PopulationSizeFor(Problem problem) => Algorithm.PopulationSizeFor(problem);
    }
}
