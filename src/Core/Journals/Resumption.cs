namespace MoeaKit.Core;

/// <summary>How a search was restored from its journal.</summary>
public sealed class Resumption
{
    internal Resumption(long evaluations, bool diverged)
    {
        Evaluations = evaluations;
        Diverged = diverged;
    }

    /// <summary>How many results the journal held. None is evaluated again.</summary>
    public long Evaluations { get; }

    /// <summary>
    /// Whether the search asked for other designs than the journal has, as it may under other settings, another version
    /// or a budget that it paces itself by. It then goes on from the journal's best solutions, and not as an unbroken
    /// run would have.
    /// </summary>
    public bool Diverged { get; }
}
