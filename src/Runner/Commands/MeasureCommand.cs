using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class MeasureCommand : Command
{
    private readonly PointFlags points;
    private readonly ProblemFlags size;
    private readonly Option<string> indicators = Flags.Value(
        "--indicators",
        "LIST",
        "Names split by commas. By default hv, with igd-plus for a true front and best for one objective.",
        "-i"
    );
    private readonly Option<string> problem = Flags.Value(
        "--problem",
        "NAME",
        "The benchmark whose true front and usual reference point to use."
    );
    private readonly Option<string> front = Flags.Value("--front", "FILE", "A file that holds the true front.");
    private readonly Option<string> samples = Flags.Value(
        "--samples",
        "N",
        "How many points of a benchmark's true front to use. By default, 10,000."
    );
    private readonly Option<string> method = Flags.Value("--method", "NAME", "The algorithm for hv.");
    private readonly Option<bool> normalize = new("--normalize", "--normalise")
    {
        Description = "Scale all the sets by one ideal and nadir point first.",
    };
    private readonly Option<string> jobs = Flags.Jobs();
    private readonly Terminal terminal;

    public MeasureCommand(Terminal terminal)
        : base(
            "measure",
            "Score sets of points by any indicators, as CSV.\n"
                + "Example: moeakit measure a.txt b.txt --indicators hv,igd-plus --problem zdt1"
        )
    {
        this.terminal = terminal;
        points = new PointFlags(this, terminal);
        foreach (Option option in (Option[])[indicators, problem, front, samples, method, normalize, jobs])
            Add(option);
        size = new ProblemFlags(this);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        if (parsed.GetValue(problem) is not null && parsed.GetValue(front) is not null)
            throw new Place(front.Name).Error("it cannot be used with --problem. Choose one.");
        PointFile[] inputs = points.Read(parsed);
        Problem? benchmark = BenchmarkFor(parsed, inputs[0]);
        TrueFront? trueFront = parsed.GetValue(front) is { } path
            ? new GivenFront(points.ReadLike(parsed, inputs[0], path))
            : benchmark?.TrueFront;
        Configured<Indicator>[] chosen = IndicatorsOf(parsed, trueFront is not null, inputs[0].Objectives);
        bool hasVolume = chosen.Any(indicator => indicator.Instance.UsesReference);

        IReadOnlyList<bool> maximized = benchmark is null ? inputs[0].Maximized : ReferencePoints.Directions(benchmark);
        inputs = [.. inputs.Select(input => input with { Maximized = maximized })];
        inputs = points.WithoutPenalties(parsed, inputs, "those points are left out");
        var extent = trueFront?.Extent()
            ?? ReferencePoints.Extent(inputs.SelectMany(input => input.Sets), maximized.Count);
        IReadOnlyList<double> beyond = benchmark?.Reference ?? ReferencePoints.Beyond(extent, maximized);
        var context = new IndicatorContext(
            maximized.Select(isMaximized => isMaximized ? Objective.Maximize("f") : Objective.Minimize("f")),
            hasVolume ? points.ReferenceFor(parsed, inputs, trueFront is null ? null : beyond) : beyond,
            extent,
            trueFront
        );

        (PointFile File, int Set)[] sets = [.. inputs.SelectMany(input => input.Sets.Select((_, i) => (input, i)))];
        string[][] rows = new string[sets.Length][];
        var progress = new SetProgress(sets.Length);
        int jobCount = parsed.Jobs(jobs);
        new ProgressDisplay(terminal, progress.Read)
        {
            Quiet = TimeSpan.FromSeconds(2),
            Hint = hasVolume ? SetProgress.SlowHint : null,
        }.While(() => JobPool.ForEach(sets, jobCount, (set, i) =>
            {
                rows[i] = RowOf(set.File, set.Set, chosen, context);
                progress.EndSet();
            }));

        foreach (
            string caveat in chosen
                .SelectMany(x => new[] { x.Instance.Caveat, x.Instance.NeedsTrueFront ? trueFront?.Caveat : null })
                .OfType<string>()
                .Distinct()
        )
            terminal.Note(caveat);
        Csv.Write(
            terminal.Out,
            [
                ["file", "set", .. chosen.Select(indicator => indicator.Part.Name)],
                .. rows,
            ]
        );
    }

    private Problem? BenchmarkFor(ParseResult parsed, PointFile input)
    {
        if (parsed.GetValue(problem) is not { } name)
            return null;
        Problem benchmark = size.Create(parsed, name, new Place(problem.Name), input.Objectives);
        if (benchmark.Objectives.Length != input.Objectives)
            throw new Place(input.Source).Error(
                $"its points have {Numbers.Count(input.Objectives, "objective")}, "
                    + $"but {name} has {benchmark.Objectives.Length}. Pick the objectives with --columns."
            );
        return !input.Maximized.Contains(true) || input.Maximized.SequenceEqual(ReferencePoints.Directions(benchmark))
            ? benchmark
            : throw new Place(input.Source).Error(
                $"it maximises other objectives than {name} does. "
                    + "Leave out --maximize, or give the true front with --front."
            );
    }

    /// <summary>Each flag goes to the indicators that have a setting of its meaning.</summary>
    private Configured<Indicator>[] IndicatorsOf(ParseResult parsed, bool hasTrueFront, int objectives)
    {
        Catalog catalog = Catalog.BuiltIn();
        var place = new Place(indicators.Name);
        string[] names = parsed.GetValue(indicators)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
            ?? UsualIndicators.For(objectives, hasTrueFront);
        if (names.Length == 0)
            throw place.Error("the list is empty. Write it like --indicators hv,igd.");
        return
        [
            .. names
                .Select(name => catalog.Get(typeof(Indicator), name, place))
                .Distinct()
                .Select(part =>
                {
                    (Option Flag, string? Text)[] flags =
                    [
                        (normalize, parsed.GetValue(normalize) ? "true" : null),
                        (method, parsed.GetValue(method)),
                        (
                            samples,
                            part.Type.IsAssignableTo(typeof(TrueFrontIndicator)) ? parsed.GetValue(samples) : null
                        ),
                    ];
                    Configured<Indicator> indicator = new PartBuilder(catalog).Build<Indicator>(
                        part,
                        Flags.AsSettings(part, place, flags)
                    );
                    return hasTrueFront || !indicator.Instance.NeedsTrueFront
                        ? indicator
                        : throw place.Error(
                            $"{part.Name} needs a true front. Give one with --problem NAME or --front FILE."
                        );
                }),
        ];
    }

    private string[] RowOf(PointFile file, int set, Configured<Indicator>[] chosen, IndicatorContext context)
    {
        var signs = new Signs(file.Maximized);
        PointSet minimized = signs.Turn(file.Sets[set]);
        return
        [
            file.Source,
            Numbers.Format(set + 1),
            .. chosen.Select(indicator =>
            {
                Score score = new Place(file.DescribeSet(set)).Blame(() =>
                    indicator.Instance.For(signs).Measure(minimized, context, CancellationToken.None)
                );
                if (score.Value is { } value)
                    return Numbers.Format(value);
                terminal.Note($"{file.DescribeSet(set)}: {indicator.Part.Name} is missing: {score.Reason}.");
                return "";
            }),
        ];
    }

    /// <summary>A true front known only as a file's points, all of which are used.</summary>
    private sealed class GivenFront(PointSet points) : TrueFront
    {
        public override PointSet Sample(int count) => points;
    }
}
