namespace MoeaKit.Indicators.Methods;

/// <summary>A hypervolume algorithm. It keeps no state between calls, so one instance serves every thread.</summary>
internal abstract class Method
{
    public abstract double Volume(in Job job);

    /// <summary>Writes, for every point, the volume that the set would lose without it.</summary>
    public abstract void Contributions(in Job job, Span<double> contributions);

    /// <summary>The point that contributes least; among equals, the first.</summary>
    public virtual Contributor LeastContributor(in Job job)
    {
        double[] contributions = new double[job.Count];
        Contributions(job, contributions);
        int least = 0;
        for (int i = 1; i < contributions.Length; i++)
            if (contributions[i] < contributions[least])
                least = i;
        return new Contributor(least, contributions[least]);
    }
}
