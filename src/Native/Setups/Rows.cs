using MoeaKit.Core;

namespace MoeaKit.Native.Setups;

/// <summary>Makes solutions of what callers give: a design, and its objectives and constraints as one list.</summary>
internal static class Rows
{
    public static bool HasResults(Field row) => row.Find("results") is not null || row.Find("error") is not null;

    public static Solution Read(Problem problem, Field row)
    {
        row.AllowOnly("key of a result", "id", "design", "results", "violation", "error");
        Candidate candidate = Candidate.Exactly(problem, row["design"].Numbers());
        return row.Find("error") is { } error
            ? candidate.Fail(error.Text())
            : Complete(candidate, row["results"].Numbers());
    }

    public static Solution Complete(Candidate candidate, ReadOnlySpan<double> results)
    {
        int objectives = Math.Min(candidate.Problem.Objectives.Length, results.Length);
        return candidate.Complete(results[..objectives], results[objectives..]);
    }
}
