namespace MoeaKit.Core;

/// <summary>
/// Reasons to end a run before its budget is spent. The first to hold ends it; by default there is none.
/// </summary>
public sealed record StopRule
{
    /// <summary>
    /// Start no evaluation after this many seconds. Each call counts its own time, so a resumed run gets it afresh.
    /// </summary>
    [Setting("Start no evaluation after this many seconds.", Min = 0, ExcludeMin = true, Max = 4_000_000)]
    public double? Seconds { get; init; }

    /// <summary>
    /// End once the front has this hypervolume, which is looked at once a generation. It needs a reference point.
    /// </summary>
    [Setting("End once the front has this hypervolume.", Min = 0, ExcludeMin = true)]
    public double? Hypervolume { get; init; }

    /// <summary>
    /// End after this many evaluations in which neither the hypervolume (with one objective, the best value) nor, while
    /// nothing is feasible, the least violation has improved.
    /// </summary>
    [Setting("End after this many evaluations with no improvement.", Min = 1)]
    public long? Stagnation { get; init; }

    /// <summary>The least relative gain that counts as an improvement for <see cref="Stagnation"/>.</summary>
    [Setting("The least relative gain that counts as an improvement.", Min = 0, Max = 1)]
    public double Tolerance { get; init; } = 1e-4;

    /// <summary>
    /// The reference point for <see cref="Hypervolume"/>, in the objectives' own signs; by default the problem's own.
    /// </summary>
    public IReadOnlyList<double>? Reference { get; init; }

    /// <summary>Checks the rule, alone and against a problem.</summary>
    /// <exception cref="ArgumentException">
    /// A value is out of range, or a target has no fitting reference point.
    /// </exception>
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Usage",
        "CA2208",
        Justification = "The setting at fault is a property."
    )]
    internal void Validate(Problem problem)
    {
        SettingAttribute.CheckAll(this);
        if (Hypervolume is not null && (Reference ?? problem.Reference)?.Count != problem.Objectives.Length)
            throw new ArgumentException(
                $"A target hypervolume needs a reference point. Give one with {problem.Objectives.Length} values.",
                nameof(Hypervolume)
            );
    }
}
