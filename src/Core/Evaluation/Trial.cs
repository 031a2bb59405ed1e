using System.Diagnostics;

namespace MoeaKit.Core;

/// <summary>One try at a candidate.</summary>
internal readonly record struct Trial(Candidate Candidate, EvaluationContext Context)
{
    /// <summary>Evaluates it on this thread.</summary>
    public (Solution Solution, double Seconds) Evaluate()
    {
        long start = Stopwatch.GetTimestamp();
        Solution solution = Candidate.Evaluate(Context);
        return (solution, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
