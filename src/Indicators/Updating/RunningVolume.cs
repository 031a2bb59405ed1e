namespace MoeaKit.Indicators.Updating;

/// <summary>
/// A volume carried forward by adding and subtracting contributions, for as long as its error is surely small.
/// </summary>
internal struct RunningVolume
{
    private const double Tolerance = 5e-13;
    private const double ErrorOfContribution = 4e-12;
    private const double ErrorOfSum = 2e-16;

    /// <summary>
    /// Enough for a point to join and another to leave. A caller who reads it less often does not pay to keep it.
    /// </summary>
    private const int MostUnreadChanges = 2;

    private double error;
    private int unreadChanges;

    public bool IsKnown { get; private set; }

    public double Value { get; private set; }

    public static RunningVolume Of(double volume) => new() { IsKnown = true, Value = volume };

    public void NoteRead() => unreadChanges = 0;

    public void NoteChange() => IsKnown = IsKnown && ++unreadChanges <= MostUnreadChanges;

    public void Add(double change)
    {
        Value += change;
        error += ErrorOfContribution * Math.Abs(change) + ErrorOfSum * Math.Abs(Value);
        IsKnown &= error <= Tolerance * Value && Value < double.MaxValue;
    }
}
