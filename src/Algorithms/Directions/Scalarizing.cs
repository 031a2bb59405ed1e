namespace MoeaKit.Algorithms;

/// <summary>How <see cref="Moead"/> turns the objectives into one number for a direction.</summary>
public enum Scalarizing
{
    /// <summary>
    /// The largest of the distances from the ideal point, each divided by the direction's share in that objective.
    /// </summary>
    Tchebycheff,

    /// <summary>
    /// Penalty-based boundary intersection: the distance along the direction, plus a penalty on the distance from it.
    /// </summary>
    Pbi,
}
