namespace MoeaKit.Runner.Reporting;

/// <summary>Keeps the page small and quick. The front is never thinned, so that no choice is lost.</summary>
internal static class Thinning
{
    private const int MaxDesigns = 20_000;
    private const int MaxCells = 1_000_000;
    private const int LeastOthers = 1_000;

    /// <summary>A sample with room for the designs that go beside a front.</summary>
    public static EvenSample<T> Beside<T>(int frontSize, int columns) =>
        new(Math.Max(Math.Min(MaxDesigns, MaxCells / columns) - frontSize, LeastOthers));
}
