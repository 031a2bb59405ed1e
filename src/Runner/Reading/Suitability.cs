using MoeaKit.Core;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>Checks, before any run starts, that a problem's algorithms and indicators suit it.</summary>
internal static class Suitability
{
    public static void Check(ProblemEntry entry, PartBuilder builder)
    {
        Problem problem = entry.Problem;
        foreach ((string label, Configured<Algorithm> algorithm) in entry.Algorithms)
        {
            string cure = Alternatives(algorithm.Instance, problem, builder);
            algorithm.Check(instance => instance.Validate(problem), $"{label} on {entry.Label}", cure);
        }

        int objectives = problem.Objectives.Length;
        int largestFront = entry.Algorithms.Max(algorithm => algorithm.Instance.PopulationSizeFor(problem));
        foreach ((string label, Configured<Indicator> indicator) in entry.Indicators)
        {
            indicator.Check(instance => instance.Validate(objectives, largestFront), $"{label} on {entry.Label}");
            if (!indicator.Instance.NeedsTrueFront || problem.TrueFront is not null)
                continue;
            throw indicator.Source.Place.Error(
                $"{label} needs a true front, and that of {entry.Label} is not known. "
                    + "Give that problem its own 'indicators', such as [hv]."
            );
        }
    }

    /// <summary>Where an algorithm cannot take a problem's kinds of variable, names those that can.</summary>
    private static string Alternatives(Algorithm chosen, Problem problem, PartBuilder builder)
    {
        if (chosen.FirstUnhandled(problem) is null)
            return "";
        var able = builder.Defaults<Algorithm>().Where(other => other.Instance.FirstUnhandled(problem) is null);
        return $" These can: {string.Join(", ", able.Select(other => other.Name))}.";
    }
}
