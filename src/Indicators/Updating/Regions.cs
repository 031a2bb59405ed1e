namespace MoeaKit.Indicators.Updating;

/// <summary>
/// Knows where each minimised point's exclusive region lies, so which <see cref="Updating.Bounds"/> a change affects
/// and how to make them exact again. Points outside the reference are members like any other, since the reference may
/// move.
/// </summary>
internal abstract class Regions(double[] reference)
{
    public double[] Reference { get; } = reference;

    public Bounds Bounds { get; } = new();

    /// <summary>The points by id, one after another.</summary>
    private double[] rows = [];

    public ReadOnlySpan<double> this[int id] => rows.AsSpan(id * Reference.Length, Reference.Length);

    public virtual void Grow(int capacity)
    {
        Array.Resize(ref rows, capacity * Reference.Length);
        Bounds.Grow(capacity);
    }

    public virtual void Add(int id, ReadOnlySpan<double> point) => point.CopyTo(rows.AsSpan(id * Reference.Length));

    public abstract void Remove(int id);

    /// <summary>Is called after one value of the reference has changed.</summary>
    public abstract void ReferenceMoved(int objective, double from);

    /// <summary>
    /// Finds a contribution or, if that is above <paramref name="limit"/>, perhaps only a bound that is.
    /// </summary>
    public abstract void Measure(int id, double limit, CancellationToken cancellationToken);

    /// <summary>Raises the bounds of many new points together, if that is cheaper than measuring them.</summary>
    public virtual void Survey(ReadOnlySpan<bool> present, CancellationToken cancellationToken) { }

    /// <summary>Raises a bound by a cheaper way than measuring, if there is one left to try.</summary>
    public virtual bool TryTighten(int id, CancellationToken cancellationToken) => false;

    /// <summary>Is told which point a search found least, and so is likely to leave next.</summary>
    public virtual void Found(int least, CancellationToken cancellationToken) { }
}
