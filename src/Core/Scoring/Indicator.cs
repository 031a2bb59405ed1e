using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// A way for an experiment to score a run's front. It is immutable, is called from many threads, and declares its
/// settings with <see cref="SettingAttribute"/>.
/// </summary>
public abstract class Indicator
{
    /// <summary>Whether a larger score is a better one.</summary>
    public abstract bool HigherIsBetter { get; }

    /// <summary>Whether it can only score problems whose true front is known.</summary>
    public virtual bool NeedsTrueFront => false;

    /// <summary>What a table of its scores should say about them, such as that they are estimates.</summary>
    public virtual string? Caveat => null;

    /// <summary>Whether its scores depend on the reference point, which a table of them must then give.</summary>
    internal virtual bool UsesReference => false;

    /// <summary>Whether its scores are dominated volumes, which best known sets and plots of progress go by.</summary>
    internal virtual bool MeasuresVolume => false;

    /// <summary>Whether its scores are values of a lone objective, in that objective's sign and unit.</summary>
    internal virtual bool GivesObjectiveValue => false;

    /// <summary>
    /// Throws <see cref="ArgumentException"/> if it cannot score fronts with this many objectives and points.
    /// </summary>
    public virtual void Validate(int objectives, int points) { }

    /// <summary>
    /// Scores a front, which may be empty. Its maximised objectives are negated, as are those of the context.
    /// </summary>
    public abstract Score Measure(PointSet front, IndicatorContext context, CancellationToken cancellationToken);

    /// <summary>This indicator for objectives with these directions, if it scores in their own signs.</summary>
    internal virtual Indicator For(Signs objectives) => this;
}
