using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>An algorithm or an indicator under the label that the results give it.</summary>
internal sealed record Labelled<T>(string Label, Configured<T> Configured)
{
    public T Instance { get; init; } = Configured.Instance;
}
