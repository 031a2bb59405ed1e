using System.CommandLine;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class HvCommand : Command
{
    private readonly PointFlags points;
    private readonly Option<bool> contributions = new("--contributions", "-c")
    {
        Description = "Print each point's contribution, in input order.",
    };
    private readonly Option<bool> least = new("--least")
    {
        Description = "Print the least contributor's position, counted from 1, and its contribution.",
    };
    private readonly Option<string> select = Flags.Value(
        "--select",
        "K",
        "Print the K points that keep the most volume."
    );
    private readonly Option<bool> ignoreDominated = new("--ignore-dominated")
    {
        Description = "Drop dominated points first. They contribute 0.",
    };
    private readonly Option<string> method = Flags.Value(
        "--method",
        "NAME",
        "The algorithm. 'moeakit list methods' shows them; by default, auto."
    );
    private readonly Option<string> samples = Flags.Value(
        "--samples",
        "N",
        "How many samples monte-carlo draws. By default, a million."
    );
    private readonly Option<string> seed = Flags.Value("--seed", "N", "Seeds monte-carlo. By default, 1.");
    private readonly Option<string> jobs = Flags.Jobs();
    private readonly Terminal terminal;

    public HvCommand(Terminal terminal)
        : base("hv", "Print the hypervolume of each set of points.\nExample: moeakit hv front.txt -r \"1.1 1.1\"")
    {
        this.terminal = terminal;
        points = new PointFlags(this, terminal);
        foreach (
            Option option in (Option[])[contributions, least, select, ignoreDominated, method, samples, seed, jobs]
        )
            Add(option);
        SetAction(Execute);
    }

    /// <summary>Works out one set's answer, and returns its lines.</summary>
    private delegate IEnumerable<string> Question(
        PointFile file,
        int set,
        double[] reference,
        HypervolumeOptions options
    );

    private void Execute(ParseResult parsed)
    {
        (Question question, bool manyLines) = QuestionOf(parsed);
        HypervolumeOptions options = OptionsOf(parsed);
        PointFile[] inputs = points.Read(parsed);
        PointFile[] real = points.HasReference(parsed)
            ? inputs
            : points.WithoutPenalties(parsed, inputs, "the reference point leaves those points outside");
        double[] reference = [.. points.ReferenceFor(parsed, real)];
        (PointFile File, int Set)[] sets = [.. inputs.SelectMany(input => input.Sets.Select((_, i) => (input, i)))];

        var progress = new SetProgress(sets.Length);
        options = options with { Maximize = inputs[0].Maximized, Progress = progress };
        bool isEstimate = options.Method == HypervolumeMethod.MonteCarlo;
        var answers = new List<IEnumerable<string>>();
        new ProgressDisplay(terminal, progress.Read)
        {
            Quiet = TimeSpan.FromSeconds(2),
            Hint = isEstimate ? null : SetProgress.SlowHint,
        }.While(() =>
        {
            foreach ((PointFile file, int set) in sets)
            {
                answers.Add(new Place(file.DescribeSet(set)).Blame(() => question(file, set, reference, options)));
                progress.EndSet();
            }
        });

        if (isEstimate && question != Volume)
            terminal.Note(
                Invariant($"This rests on Monte Carlo estimates from {options.Samples:N0} samples, and is not exact.")
            );
        for (int i = 0; i < answers.Count; i++)
        {
            if (manyLines && i > 0)
                terminal.Out.WriteLine();
            foreach (string line in answers[i])
                terminal.Out.WriteLine(line);
        }
    }

    private (Question Question, bool ManyLines) QuestionOf(ParseResult parsed)
    {
        if (
            ((Option[])[contributions, least, select])
                .Where(flag => parsed.GetResult(flag) is { Implicit: false })
                .ToArray()
            is [var one, var other, ..]
        )
            throw new Place(other.Name).Error($"it cannot be used with {one.Name}. Choose one.");
        if (parsed.GetValue(contributions))
            return (Contributions, true);
        if (parsed.Get<int>(select, min: 1) is { } count)
            return (Selection(count), true);
        return (parsed.GetValue(least) ? Least : Volume, false);
    }

    private HypervolumeOptions OptionsOf(ParseResult parsed)
    {
        var options = new HypervolumeOptions
        {
            Method = parsed.Get<HypervolumeMethod>(method) ?? HypervolumeMethod.Auto,
        };
        return options with
        {
            IgnoreDominated = parsed.GetValue(ignoreDominated),
            Threads = parsed.Jobs(jobs),
            Samples = parsed.Get<long>(samples, min: 2) ?? options.Samples,
            Seed = parsed.Get<int>(seed) ?? options.Seed,
        };
    }

    /// <summary>A row that is left out still has its line, so that the lines match the file's.</summary>
    private static IEnumerable<string> Contributions(
        PointFile file,
        int set,
        double[] reference,
        HypervolumeOptions options
    )
    {
        double[] contributions = Hypervolume.Contributions(file.Sets[set], reference, options);
        double[] byRow = new double[file.RowsOf(set)];
        foreach ((int point, int row) in file.PositionsOf(set).Index())
            byRow[row] = contributions[point];
        return byRow.Select(Numbers.Format);
    }

    private static Question Selection(int count) =>
        (file, set, reference, options) =>
            Hypervolume
                .SelectSubset(file.Sets[set], reference, count, options)
                .Select(point => Numbers.Join(file.Sets[set][point].ToArray()));

    private static IEnumerable<string> Least(PointFile file, int set, double[] reference, HypervolumeOptions options)
    {
        (int index, double contribution) = Hypervolume.LeastContributor(file.Sets[set], reference, options);
        return [$"{Numbers.Format(file.PositionsOf(set)[index] + 1)} {Numbers.Format(contribution)}"];
    }

    private IEnumerable<string> Volume(PointFile file, int set, double[] reference, HypervolumeOptions options)
    {
        if (options.Method != HypervolumeMethod.MonteCarlo)
            return [Numbers.Format(Hypervolume.Of(file.Sets[set], reference, options))];
        (double volume, double error) = Hypervolume.Estimate(file.Sets[set], reference, options);
        terminal.Note(
            $"{file.DescribeSet(set)}: "
                + Invariant($"an estimate from {options.Samples:N0} samples, with a standard error of {error:G3}.")
        );
        return [Numbers.Format(volume)];
    }
}
