using MoeaKit.Indicators.InclusionExclusion;
using MoeaKit.Indicators.MonteCarlo;
using MoeaKit.Indicators.Pivot;
using MoeaKit.Indicators.Slicing;
using MoeaKit.Indicators.Spawning;
using MoeaKit.Indicators.Sweeps;
using MoeaKit.Indicators.WalkingFish;

namespace MoeaKit.Indicators.Methods;

/// <summary>Which algorithm stands behind each <see cref="HypervolumeMethod"/>.</summary>
internal static class MethodChoice
{
    private static readonly SweepMethod Sweep = new();
    private static readonly PivotMethod Pivot = new();
    private static readonly WfgMethod Wfg = new();
    private static readonly HsoMethod Hso = new();
    private static readonly IwfgMethod Iwfg = new();
    private static readonly LebMeasureMethod LebMeasure = new();
    private static readonly InclusionExclusionMethod InclusionExclusion = new();
    private static readonly IhsoMethod Ihso = new();
    private static readonly HvEaSlicingMethod Slicing = new();
    private static readonly MonteCarloMethod MonteCarlo = new();

    /// <summary>The method, if it can take a set of this size.</summary>
    public static Method For(HypervolumeMethod method, int objectives, int points)
    {
        Check(method, objectives, points);
        return For(method, objectives);
    }

    public static void Check(HypervolumeMethod method, int objectives, int points)
    {
        if (Obstacle(method, objectives, points) is { } obstacle)
            throw new ArgumentException($"{obstacle} Choose one of {Able(objectives, points)}.");
    }

    public static Method For(HypervolumeMethod method, int objectives) =>
        method switch
        {
            HypervolumeMethod.Auto => objectives <= SweepMethod.MaxObjectives ? Sweep : Pivot,
            HypervolumeMethod.Wfg => Wfg,
            HypervolumeMethod.Hso => Hso,
            HypervolumeMethod.Iwfg => Iwfg,
            HypervolumeMethod.LebMeasure => LebMeasure,
            HypervolumeMethod.InclusionExclusion => InclusionExclusion,
            HypervolumeMethod.Ihso => Ihso,
            HypervolumeMethod.Slicing => Slicing,
            HypervolumeMethod.MonteCarlo => MonteCarlo,
            _ => throw new ArgumentException($"{method} is not a hypervolume method."),
        };

    // Kept apart, since its closure would be allocated on every check.
    private static string Able(int objectives, int points) =>
        string.Join(
            ", ",
            Enum.GetValues<HypervolumeMethod>()
                .Where(method => Obstacle(method, objectives, points) is null)
                .Select(Name)
        );

    private static string? Obstacle(HypervolumeMethod method, int objectives, int points) =>
        method switch
        {
            HypervolumeMethod.Slicing when objectives > HvEaSlicingMethod.MaxObjectives =>
                $"The method '{Name(method)}' takes at most {HvEaSlicingMethod.MaxObjectives} objectives, "
                    + $"but there are {objectives}.",
            HypervolumeMethod.InclusionExclusion when points > InclusionExclusionMethod.MaxPoints =>
                $"The method '{Name(method)}' takes at most {InclusionExclusionMethod.MaxPoints} points, "
                    + $"but there are {points}.",
            < HypervolumeMethod.Auto or > HypervolumeMethod.MonteCarlo => $"{method} is not a hypervolume method.",
            _ => null,
        };

    private static string Name(HypervolumeMethod method) =>
        method switch
        {
            HypervolumeMethod.InclusionExclusion => "inclusion-exclusion",
            HypervolumeMethod.MonteCarlo => "monte-carlo",
            _ => method.ToString().ToLowerInvariant(),
        };
}
