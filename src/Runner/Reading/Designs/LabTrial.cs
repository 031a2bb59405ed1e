using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>A row of a <c>known</c> file.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Design">Valid for the problem, unless there is an <see cref="Objection"/>.</param>
/// <param name="Values">The objectives, then the constraints and outputs; NaN where there is no number.</param>
internal sealed record LabTrial(Place Place, double[] Design, double[] Values)
{
    /// <summary>Why it failed, if it did.</summary>
    public string? Error { get; init; }

    /// <summary>Whether an objective or a constraint is yet to be filled in.</summary>
    public bool IsOut { get; init; }

    /// <summary>Says, with its place, that the design is out of bounds or between steps.</summary>
    public string? Objection { get; init; }
}

/// <summary>What a <c>known</c> file holds.</summary>
/// <param name="Trials">In the order of their rows.</param>
/// <param name="Warnings">What could not be used as it stood, each with its place.</param>
/// <param name="Layout">Null if there is not even a header yet.</param>
internal sealed record TrialTable(IReadOnlyList<LabTrial> Trials, IReadOnlyList<string> Warnings, TrialLayout? Layout)
{
    public static TrialTable Empty { get; } = new([], [], null);
}

/// <summary>How and where another trial would be written.</summary>
internal sealed record TrialLayout(TableForm Form, KnownColumns Columns, AppendPoint End);
