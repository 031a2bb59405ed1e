namespace MoeaKit.Runner.Parts;

/// <summary>Which evaluations keep their folders.</summary>
internal enum Keep
{
    Failed,
    Front,
    All,
    None,
}
