namespace MoeaKit.Runner.Reporting;

/// <summary>How a design stands among the others. The page's script lists these in the same order.</summary>
internal enum DesignStatus
{
    Front,
    Dominated,
    Infeasible,
    Failed,
}
