using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>The true contributions, kept up to date by a <see cref="HypervolumeSet"/>.</summary>
internal sealed class ExactContributors(double[] reference) : IContributors
{
    private readonly HypervolumeSet set = new(reference);

    public int Add(ReadOnlySpan<double> point) => set.Add(point);

    public void Remove(int id, CancellationToken cancellationToken) => set.Remove(id, cancellationToken);

    public void MoveReference(ReadOnlySpan<double> reference) => set.MoveReference(reference);

    public int Least(Random? ties, CancellationToken cancellationToken) =>
        set.LeastContributor(ties, cancellationToken).Index;
}
