using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>Replaces noisy results by what the models estimate, so that a front is not one of lucky draws.</summary>
internal static class Denoising
{
    /// <summary>
    /// Each design that worked, once, with estimates for its objectives and constraints. Outputs stay as measured.
    /// </summary>
    public static Solution[] Estimate(Problem problem, IReadOnlyList<Solution> results)
    {
        var surrogate = new Surrogate(problem, [.. results.Select(Observation.Of)]);
        Solution SolutionOf(Estimate estimate)
        {
            Solution measured = results[estimate.Result];
            double[] values = [.. measured.Objectives, .. measured.Constraints];
            foreach (int k in surrogate.Steering)
                values[k] = surrogate.Quantities[k].Plain(estimate.Values[k]);
            var candidate = new Candidate(problem, measured.Id, measured.Variables.AsSpan());
            return candidate.Complete(values.AsSpan(..surrogate.Objectives), values.AsSpan(surrogate.Objectives..));
        }
        return [.. surrogate.Estimates().DistinctBy(estimate => Fingerprint.Of(estimate.Point)).Select(SolutionOf)];
    }
}
