using MoeaKit.Core;
using MoeaKit.Native.Setups;

namespace MoeaKit.Native.Searching;

/// <summary>Chooses from a front that the caller kept, so that a result needs no handle.</summary>
internal static class PickRequest
{
    /// <summary>The position in the request's front of the design that it picks.</summary>
    public static int Answer(Field request)
    {
        request.AllowOnly("key", [.. Declaration.Keys, "front", "weights", "limits"]);
        Problem problem = Declaration.Read(request).WithoutModel();
        Solution[] front = request["front"].List(row => Rows.Read(problem, row));
        var result = new Result(front, front.Length, failedEvaluations: 0, StopReason.NotStopped);
        if (result.Front.Count == 0)
            throw new ArgumentException("There is no feasible design. 'least_violating' has the nearest misses.");

        string[] limits = request.Find("limits")?.Texts() ?? [];
        Solution chosen = request.Find("weights") is { } weights
            ? result.Pick(Weights(weights, problem), limits)
            : result.Pick(limits);
        return Array.IndexOf(front, chosen);
    }

    /// <summary>They are in order, or by name, where the others weigh 1.</summary>
    private static double[] Weights(Field weights, Problem problem)
    {
        if (weights.IsList)
            return weights.Numbers();
        string[] names = [.. problem.Objectives.Select(objective => objective.Name)];
        weights.AllowOnly("objective", names);
        return Array.ConvertAll(names, name => weights.Find(name)?.Number() ?? 1);
    }
}
