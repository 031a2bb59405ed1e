namespace MoeaKit.Runner.Commands;

/// <summary>How far a command has got through its point sets, and through the one in hand.</summary>
internal sealed class SetProgress(int sets) : IProgress<double>
{
    public const string SlowHint =
        "Exact hypervolume takes time exponential in the objectives. "
        + "Ctrl-C stops it, and --method monte-carlo gives a quick estimate.";

    private int ended;
    private double current;

    public void Report(double value) => Volatile.Write(ref current, value);

    public void EndSet()
    {
        Report(0);
        Interlocked.Increment(ref ended);
    }

    public (string Text, double Fraction) Read() =>
        (Invariant($"set {Math.Min(ended + 1, sets)} of {sets}"), (ended + Volatile.Read(ref current)) / sets);
}
