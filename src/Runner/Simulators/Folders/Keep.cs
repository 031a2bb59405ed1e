namespace MoeaKit.Runner.Simulators;

/// <summary>Which evaluations keep their folders.</summary>
internal enum Keep
{
    Failed,
    Front,
    All,
    None,
}
