using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Problems;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class OptimalSetCommand : Command
{
    private const int UsualStarts = 100;

    private static readonly Place Here = new("moeakit optimal-set");

    private readonly Argument<string> name = new("PROBLEM")
    {
        Description =
            "A benchmark in two or three objectives whose front is a known curve or surface, such as zdt1 or dtlz2.",
    };
    private readonly Option<string> points = Flags.Value("--points", "N", "The size of the set. Required.");
    private readonly Option<string> reference = Flags.Value(
        "--reference",
        "POINT",
        "The reference point. By default, the problem's usual one.",
        "-r"
    );
    private readonly Option<string> seconds = Flags.Value(
        "--seconds",
        "S",
        "Search for up to this long. By default the work is fixed, and one seed gives one result."
    );
    private readonly Option<string> seed = Flags.Value("--seed", "N", "Seeds the search. By default, 1.");
    private readonly Option<string> method = Flags.Value(
        "--method",
        "NAME",
        "auto, the default and the stronger; or gradient, Glasmachers' ascent from many starts."
    );
    private readonly Option<string> starts = Flags.Value(
        "--starts",
        "N",
        "How many starts gradient makes. By default, 100."
    );
    private readonly Option<string> jobs = Flags.Jobs();
    private readonly ProblemFlags size;
    private readonly Terminal terminal;

    public OptimalSetCommand(Terminal terminal)
        : base(
            "optimal-set",
            "Print the points of a true front that have the most hypervolume.\n"
                + "Example: moeakit optimal-set zdt1 --points 100 -r \"1.1 1.1\""
        )
    {
        this.terminal = terminal;
        Add(name);
        size = new ProblemFlags(this);
        foreach (Option option in (Option[])[points, reference, seconds, seed, method, starts, jobs])
            Add(option);
        SetAction(Execute);
    }

    private enum Method
    {
        Auto,
        Gradient,
    }

    private void Execute(ParseResult parsed)
    {
        Problem problem = size.Create(parsed, parsed.GetRequiredValue(name), Here);
        int count = parsed.Get<int>(points, min: 1)
            ?? throw Here.Error("the size of the set is missing. Give it like --points 100.");
        int? startCount = StartsOf(parsed);
        var progress = new SetProgress(1);
        var options = new OptimalSetOptions
        {
            Seed = parsed.Get<int>(seed) ?? 1,
            Threads = parsed.Jobs(jobs),
            Seconds = parsed.Get<double>(seconds, min: 0.001),
            Progress = progress,
        };
        CheckSearchable(problem, parsed.GetRequiredValue(name));
        IReadOnlyList<double> corner = parsed.Point(reference) ?? UsualReference(problem);

        (OptimalSetResult? Best, GradientAscentResult? Ascents) found = default;
        new ProgressDisplay(terminal, () => ("searching", progress.Read().Fraction))
        {
            Quiet = TimeSpan.FromSeconds(2),
        }.While(() =>
            found = Here.Blame(() =>
            {
                GradientAscentResult? ascents = startCount is { } many
                    ? OptimalSet.Ascend(problem, count, corner, many, options)
                    : null;
                return (ascents?.Best ?? OptimalSet.Find(problem, count, corner, options), ascents);
            })
        );
        Print(found.Best!, count);
        if (found.Ascents is { } over)
        {
            terminal.Note(
                Invariant($"over {Numbers.Count(over.Hypervolumes.Count, "start")}: mean {over.Mean:G10}, ")
                    + Invariant($"deviation {over.StandardDeviation:G3}, ")
                    + Invariant($"lower quartile {over.LowerQuartile:G10}, median {over.Median:G10}, ")
                    + Invariant($"upper quartile {over.UpperQuartile:G10}")
            );
        }
    }

    /// <summary>The number of starts for gradient ascent, or null for the default method.</summary>
    private int? StartsOf(ParseResult parsed)
    {
        int? given = parsed.Get<int>(starts, min: 1);
        if (parsed.Get<Method>(method) == Method.Gradient)
            return given ?? UsualStarts;
        return given is null
            ? null
            : throw new Place(starts.Name).Error(
                "only gradient ascent has starts. Add --method gradient, or leave the flag out."
            );
    }

    private static void CheckSearchable(Problem problem, string problemName)
    {
        if (OptimalSet.CanFind(problem))
            return;
        throw Here.Error(
            problem.Objectives.Length > 3
                ? Invariant(
                    $"best sets are found in 2 or 3 objectives, not {problem.Objectives.Length}. Lower --objectives."
                )
                : $"the front of {problemName} is not known in a form that can be searched. "
                    + "Those of most benchmarks are, such as zdt1, dtlz2 and wfg4."
        );
    }

    private IReadOnlyList<double> UsualReference(Problem problem)
    {
        IReadOnlyList<double> usual = ReferencePoints.Usual(problem)!;
        terminal.Note($"Using the problem's usual reference point \"{Numbers.Join(usual)}\". Choose another with -r.");
        return usual;
    }

    private void Print(OptimalSetResult best, int asked)
    {
        foreach (double[] point in best.Points.ToRows())
            terminal.Out.WriteLine(Numbers.Join(point));
        terminal.Out.Flush();
        if (best.Points.Count == 0)
            terminal.Note("No point of the front was found inside the reference. Raise it, or leave out -r.");
        else if (best.Points.Count < asked)
            terminal.Note($"Found only {Numbers.Count(best.Points.Count, "point")} that add to the hypervolume.");
        terminal.Note($"hypervolume {Numbers.Format(best.Hypervolume)}");
    }
}
