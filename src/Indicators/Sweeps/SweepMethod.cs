using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// The default method in one to three objectives. O(n log n) for the volume, and for all contributions together.
/// </summary>
internal sealed class SweepMethod : Method
{
    public const int MaxObjectives = 3;

    public override double Volume(in Job job) =>
        job.Objectives switch
        {
            1 => job.Reference[0] - job.Values[FirstLeast(job.Values)],
            2 => PlaneSweep.Volume(job.Values, job.Reference, job.CancellationToken),
            _ => SpaceSweep.Volume(job.Values, job.Reference, job.CancellationToken),
        };

    public override void Contributions(in Job job, Span<double> contributions)
    {
        if (job.Objectives == 1)
            LineContributions(job.Values, job.Reference[0], contributions);
        else if (job.Objectives == 2)
            PlaneSweep.Contributions(job.Values, job.Reference, contributions, job.CancellationToken);
        else
            SpaceSweep.Contributions(job.Values, job.Reference, contributions, job.CancellationToken);
    }

    public override Contributor LeastContributor(in Job job)
    {
        using var contributions = new Scratch<double>(job.Count);
        Contributions(job, contributions.Span);
        int least = FirstLeast(contributions.Span);
        return new Contributor(least, contributions.Span[least]);
    }

    private static void LineContributions(ReadOnlySpan<double> values, double reference, Span<double> contributions)
    {
        int best = FirstLeast(values);
        double second = reference;
        for (int i = 0; i < values.Length; i++)
            if (i != best && values[i] < second)
                second = values[i];
        contributions.Clear();
        contributions[best] = second - values[best];
    }

    private static int FirstLeast(ReadOnlySpan<double> values)
    {
        int first = 0;
        double least = values[0];
        for (int i = 1; i < values.Length; i++)
            if (values[i] < least)
            {
                first = i;
                least = values[i];
            }
        return first;
    }
}
