namespace MoeaKit.Algorithms;

/// <summary>The ways in which <see cref="OperatorMix"/> makes a child of a parent.</summary>
internal enum MixOperator
{
    CrossWithWinner,
    CrossWithNeighbor,
    ShiftSome,
    ShiftAll,
    Average,
    RedrawOne,
}
