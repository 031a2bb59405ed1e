namespace MoeaKit.Core;

/// <summary>A line of a journal.</summary>
/// <param name="Id">The candidate's id, or a negative one for a result that was added.</param>
/// <param name="Restarts">How many searches had written to the journal before the one that wrote this.</param>
/// <param name="IsAsk">Whether it only says that the design was handed out.</param>
/// <param name="Candidate">Null if the design is not valid for the problem as given.</param>
/// <param name="Solution">Null then too, and for an ask.</param>
internal readonly record struct JournalEntry(
    long Id,
    int Restarts,
    bool IsAsk,
    Candidate? Candidate,
    Solution? Solution
)
{
    public bool IsAdded => Id < 0;

    /// <summary>Whether it is a result that the budget paid for.</summary>
    public bool IsEvaluation => !IsAsk && !IsAdded;
}
