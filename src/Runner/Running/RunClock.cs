using System.Diagnostics;
using System.Globalization;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Running;

/// <summary>
/// A run's time over all its sittings. It is noted in a file as results arrive, so a kill forgets only the time of the
/// evaluations that it cut short. A sitting that evaluates nothing does not count.
/// </summary>
internal sealed class RunClock : Observer
{
    private readonly string? path;
    private readonly long start = Stopwatch.GetTimestamp();
    private long lastNoted;
    private bool hasEvaluated;

    /// <param name="path">The file; null for a run that is never resumed.</param>
    /// <param name="atLeast">What is known of the earlier sittings without it.</param>
    public RunClock(string? path, double atLeast)
    {
        this.path = path;
        string text = File.Exists(path) ? File.ReadAllText(path) : "";
        bool isStored = double.TryParse(text, CultureInfo.InvariantCulture, out double stored) && stored < int.MaxValue;
        Earlier = isStored ? Math.Max(stored, atLeast) : atLeast;
    }

    /// <summary>The seconds of the earlier sittings.</summary>
    public double Earlier { get; }

    public override void OnEvaluated(Solution solution)
    {
        hasEvaluated = true;
        if (path is not null && Stopwatch.GetElapsedTime(lastNoted).TotalSeconds >= 0.1)
            Note();
    }

    /// <summary>Notes the time so far, and returns it.</summary>
    public TimeSpan Note()
    {
        double seconds = Math.Round(Earlier + (hasEvaluated ? Stopwatch.GetElapsedTime(start).TotalSeconds : 0), 6);
        lastNoted = Stopwatch.GetTimestamp();
        if (path is not null && hasEvaluated)
            Overwrite(path, Numbers.Format(seconds));
        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>In place and at one length, so that a kill never finds the file empty.</summary>
    private static void Overwrite(string path, string text)
    {
        try
        {
            using var file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
            RandomAccess.Write(file, System.Text.Encoding.ASCII.GetBytes(text.PadRight(23) + "\n"), fileOffset: 0);
        }
        catch (IOException)
        {
            // The result that is about to be journalled matters more.
        }
    }
}
