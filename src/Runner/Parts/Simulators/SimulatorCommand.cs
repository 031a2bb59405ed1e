namespace MoeaKit.Runner.Parts;

/// <summary>How to start a user's program.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Program">The full path of the file to run.</param>
/// <param name="Arguments">Passed as they are.</param>
/// <param name="Folder">Its working folder.</param>
/// <param name="Timeout">Seconds for one evaluation, or null for no limit.</param>
internal sealed record SimulatorCommand(
    string Name,
    string Program,
    IReadOnlyList<string> Arguments,
    string Folder,
    double? Timeout
);
