using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>What was measured for a design. Unlike a solution, it may be partly filled in or out of bounds.</summary>
/// <param name="Design">A value for each slot.</param>
/// <param name="Values">
/// The objectives in the user's signs, then the constraints and outputs; NaN where not measured.
/// </param>
/// <param name="IsFailed">Whether the design was tried and gave nothing.</param>
internal sealed record Observation(double[] Design, double[] Values, bool IsFailed)
{
    public static Observation Of(Solution solution) =>
        new([.. solution.Variables], [.. solution.Objectives, .. solution.Constraints], solution.IsFailed);
}
