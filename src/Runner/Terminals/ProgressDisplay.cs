using System.Diagnostics;
using System.Runtime.CompilerServices;
using Spectre.Console;

namespace MoeaKit.Runner.Terminals;

/// <summary>
/// Shows how far some work has got, and the time left: as a bar on a terminal, and as plain lines elsewhere.
/// </summary>
internal sealed class ProgressDisplay(Terminal terminal, Func<(string Text, double Fraction)> read)
{
    private readonly Stopwatch clock = new();
    private readonly TimeLeft timeLeft = new();

    /// <summary>Work that ends sooner than this shows nothing.</summary>
    public TimeSpan Quiet { get; init; }

    /// <summary>Said once, when the work outlasts <see cref="Quiet"/>.</summary>
    public string? Hint { get; init; }

    public void While(Action work)
    {
        clock.Restart();
        Task task = Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);
        if (!Ends(task, Quiet))
        {
            if (Hint is not null)
                terminal.Note(Hint);
            if (Terminal.IsInteractive)
                ShowBar(task);
            else
                ShowLines(task);
        }
        task.GetAwaiter().GetResult();
    }

    private static bool Ends(Task task, TimeSpan within) => Task.WaitAny([task], within) == 0;

    // Kept apart so that Spectre.Console is loaded only when there is a bar to draw.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ShowBar(Task task) =>
        terminal
            .Live()
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 30 }, new TaskDescriptionColumn())
            .Start(context =>
            {
                ProgressTask bar = context.AddTask("starting", maxValue: 1);
                do
                {
                    (string text, double fraction) = read();
                    (bar.Description, bar.Value) = (Markup.Escape(Status(text, fraction)), fraction);
                } while (!Ends(task, TimeSpan.FromMilliseconds(100)));
            });

    /// <summary>The lines thin out as time passes, so that a job of days leaves a log that can be read.</summary>
    private void ShowLines(Task task)
    {
        if (!Ends(task, TimeSpan.FromSeconds(0.5)))
            timeLeft.After(clock.Elapsed.TotalSeconds, read().Fraction);
        while (!Ends(task, TimeSpan.FromSeconds(Math.Clamp(clock.Elapsed.TotalSeconds / 4, 2, 600))))
        {
            (string text, double fraction) = read();
            terminal.Note(Status(text, fraction));
        }
    }

    private string Status(string text, double fraction)
    {
        string status = Invariant($"{text}, {Math.Floor(fraction * 100)}%");
        return timeLeft.After(clock.Elapsed.TotalSeconds, fraction) is { } seconds
            ? $"{status}, about {Duration(seconds)} left"
            : status;
    }

    public static string Duration(double seconds) =>
        seconds switch
        {
            < 9.95 => Invariant($"{seconds:0.0} s"),
            < 120 => Invariant($"{seconds:0} s"),
            < 7200 => Invariant($"{seconds / 60:0} min"),
            < 172_800 => Invariant($"{seconds / 3600:0.0} h"),
            _ => Invariant($"{seconds / 86_400:N0} days"),
        };
}
