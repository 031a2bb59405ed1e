using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>Shares the places in a population among reference directions.</summary>
internal static class Niches
{
    /// <summary>
    /// Gives each place to a niche with the fewest members, a random one among equals, which takes its next applicant.
    /// O(N log N).
    /// </summary>
    /// <param name="applicants">Each with its niche, in the order in which the niches prefer them.</param>
    /// <param name="members">How many each niche holds already. It is overwritten.</param>
    /// <param name="places">How many to admit.</param>
    /// <param name="random">The run's generator.</param>
    public static Solution[] Admit(
        IEnumerable<(Solution Solution, int Niche)> applicants,
        int[] members,
        int places,
        Random random
    )
    {
        (Solution Solution, double Turn)[] queue =
        [
            .. applicants.Select(applicant => (applicant.Solution, members[applicant.Niche]++ + random.NextDouble())),
        ];
        return [.. queue.OrderBy(applicant => applicant.Turn).Take(places).Select(applicant => applicant.Solution)];
    }
}
