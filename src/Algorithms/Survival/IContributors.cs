namespace MoeaKit.Algorithms;

/// <summary>Minimised points that join and leave, and which of them adds least to their hypervolume.</summary>
internal interface IContributors
{
    /// <summary>Returns the point's id. Ids count from 0, and those of removed points are given out again.</summary>
    int Add(ReadOnlySpan<double> point);

    void Remove(int id, CancellationToken cancellationToken);

    void MoveReference(ReadOnlySpan<double> reference);

    /// <summary>
    /// The id of the least contributor. Among equals the generator chooses; without one the lowest id wins.
    /// </summary>
    int Least(Random? ties, CancellationToken cancellationToken);
}
