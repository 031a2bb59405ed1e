namespace MoeaKit.Core;

/// <summary>
/// Suspends repair while it does not work, as on a rugged constraint, where it would only undo what breeding has found.
/// Each suspension is longer than the last.
/// </summary>
internal sealed class RepairBackoff
{
    private const int RepairsJudged = 30;
    private const int FewestSuccesses = RepairsJudged / 3;
    private const int Lengthening = 4;

    private int repairs;
    private int successes;
    private long suspension = RepairsJudged;
    private long resultsToWait;

    public bool IsSuspended => resultsToWait > 0;

    public void NoteResults(int count) => resultsToWait -= count;

    public void NoteRepair(bool hasSucceeded)
    {
        if (hasSucceeded)
            successes++;
        if (++repairs < RepairsJudged)
            return;
        if (successes < FewestSuccesses)
        {
            suspension *= Lengthening;
            resultsToWait = suspension;
        }
        repairs = 0;
        successes = 0;
    }
}
