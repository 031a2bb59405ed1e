namespace MoeaKit.Core;

/// <summary>The circumstances of one try at a candidate.</summary>
/// <param name="RunFolder">The run's own folder; null outside a results folder.</param>
/// <param name="Attempt">Which try it is, counted from 1.</param>
/// <param name="CancellationToken">Fires when the run is cancelled.</param>
internal readonly record struct EvaluationContext(string? RunFolder, int Attempt, CancellationToken CancellationToken);
