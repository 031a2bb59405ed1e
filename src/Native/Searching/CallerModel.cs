using System.Text;
using MoeaKit.Core;
using MoeaKit.Native.Setups;

namespace MoeaKit.Native.Searching;

/// <summary>Makes a problem of the caller's <c>moeakit_model</c>.</summary>
internal sealed unsafe class CallerModel(
    delegate* unmanaged<void*, long, double*, double*, byte*, void> function,
    void* context
)
{
    /// <summary><c>MOEAKIT_ERROR_SIZE</c>.</summary>
    private const int ErrorSize = 512;

    public Problem ProblemFor(Setup setup) =>
        setup.IsVectorized ? new Vectorized(this, setup.Declaration) : new OneAtATime(this, setup.Declaration);

    /// <summary>Gives each design's objectives and constraints, design after design.</summary>
    private double[] Evaluate(Problem problem, ReadOnlySpan<double> designs)
    {
        int count = designs.Length / problem.Space.Length;
        double[] results = new double[count * (problem.Objectives.Length + problem.Constraints.Length)];
        Array.Fill(results, double.NaN);
        Span<byte> error = stackalloc byte[ErrorSize + 1];
        fixed (
            double* designsStart = designs,
                resultsStart = results
        )
        fixed (byte* errorStart = error)
        {
            function(context, count, designsStart, resultsStart, errorStart);
        }
        if (error[0] != 0)
            throw new EvaluationException(Encoding.UTF8.GetString(error[..error.IndexOf((byte)0)]));
        return results;
    }

    private static void Split(ReadOnlySpan<double> results, Span<double> objectives, Span<double> constraints)
    {
        results[..objectives.Length].CopyTo(objectives);
        results[objectives.Length..].CopyTo(constraints);
    }

    private sealed class OneAtATime(CallerModel model, Declaration declared)
        : Problem(declared.Variables, declared.Objectives, declared.Constraints)
    {
        public override bool IsNoisy => declared.IsNoisy;

        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            Split(model.Evaluate(this, x), objectives, constraints);
    }

    private sealed class Vectorized(CallerModel model, Declaration declared)
        : BatchProblem(declared.Variables, declared.Objectives, declared.Constraints)
    {
        public override bool IsNoisy => declared.IsNoisy;

        public override void EvaluateBatch(
            IReadOnlyList<double[]> x,
            IReadOnlyList<double[]> objectives,
            IReadOnlyList<double[]> constraints
        )
        {
            double[] designs = new double[x.Count * Space.Length];
            for (int i = 0; i < x.Count; i++)
                x[i].CopyTo(designs, i * Space.Length);

            double[] results = model.Evaluate(this, designs);
            int width = Objectives.Length + Constraints.Length;
            for (int i = 0; i < x.Count; i++)
                Split(results.AsSpan(i * width, width), objectives[i], constraints[i]);
        }
    }
}
