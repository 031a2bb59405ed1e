using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

/// <summary>
/// The files of points that a command takes, the flags that say how to read them, and their reference point.
/// </summary>
internal sealed class PointFlags
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Files of points, one point a line. By default, standard input.",
    };
    private readonly Option<string> reference = Flags.Value(
        "--reference",
        "POINT",
        "The reference point. By default, the worst value plus a tenth of the range over all the sets.",
        "-r"
    );
    private readonly Option<bool> union = new("--union", "-u") { Description = "Treat each file's sets as one." };
    private readonly Option<string> columns = Flags.Columns();
    private readonly Option<string> maximize = Flags.Maximize();
    private readonly TableFlags format;
    private readonly Terminal terminal;

    public PointFlags(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(files);
        foreach (Option option in (Option[])[reference, union, columns, maximize])
            command.Add(option);
        format = new TableFlags(command, terminal);
    }

    /// <summary>Reads every file, and refuses files whose objectives differ.</summary>
    public PointFile[] Read(ParseResult parsed)
    {
        if (
            parsed.Point(reference) is [_]
            && parsed.GetValue(files)!.Any(path => Numbers.TryParse(path, out _) && !File.Exists(path))
        )
            throw new Place(reference.Name).Error(
                "its values must be one word. Put them in quotes, like -r \"1.1 1.1\"."
            );
        var choice = new ColumnChoice(parsed.GetValue(columns), parsed.GetValue(maximize));
        PointFile[] inputs =
        [
            .. Wildcards
                .Expand(parsed.GetValue(files)!)
                .DefaultIfEmpty(TextInput.StandardInput)
                .Select(path => PointFileReader.Read(path, choice, format.Options(parsed))),
        ];
        foreach (PointFile input in inputs)
        {
            if (input.Objectives != inputs[0].Objectives)
                throw new Place(input.Source).Error(
                    $"its points have {Numbers.Count(input.Objectives, "objective")}, "
                        + $"but those of {inputs[0].Source} have {inputs[0].Objectives}. Measure them apart."
                );
            RequireSameOrder(input, inputs[0]);
            if (!input.Maximized.SequenceEqual(inputs[0].Maximized))
                throw new Place(input.Source).Error(
                    $"it maximises other objectives than {inputs[0].Source}. "
                        + "Put them in one order with --columns, or measure them apart."
                );
        }
        return parsed.GetValue(union) ? [.. inputs.Select(input => input.United())] : inputs;
    }

    /// <summary>
    /// A file of other points in the same space. It may have just the objectives, or the same columns as the others.
    /// </summary>
    public PointSet ReadLike(ParseResult parsed, PointFile model, string path)
    {
        PointFile file = PointFileReader.Read(
            path,
            new ColumnChoice(parsed.GetValue(columns)) { Model = model },
            format.Options(parsed)
        );
        RequireSameOrder(file, model);
        return file.Objectives == model.Objectives
            ? WithoutPenalties(parsed, [file.United()], $"those points of {file.Source} are left out")[0].Sets[0]
            : throw new Place(file.Source).Error(
                $"its points have {Numbers.Count(file.Objectives, "objective")}, "
                    + $"but those of {model.Source} have {model.Objectives}. Pick the objectives with --columns."
            );
    }

    /// <summary>Drops penalties, and warns of them. Values inside a given reference are real.</summary>
    public PointFile[] WithoutPenalties(ParseResult parsed, PointFile[] inputs, string effect)
    {
        var signs = new Signs(inputs[0].Maximized);
        double[]? given = GivenReference(parsed, inputs[0]);
        PointSet[] sets = [.. inputs.SelectMany(input => input.Sets).Select(signs.Turn)];
        var penalties = Penalties.Among(sets, realBelow: given is null ? null : signs.Turn(given));
        if (!penalties.Any)
            return inputs;

        terminal.Note($"warning: {PenaltyNotes.Of(penalties, signs, inputs[0].Describe, effect)}");
        PointSet RealPoints(PointSet set) => signs.Turn(penalties.RealPoints(signs.Turn(set)));
        return [.. inputs.Select(input => input with { Sets = [.. input.Sets.Select(RealPoints)] })];
    }

    /// <summary>
    /// The reference that was given, else the usual one, else one beyond all the sets. Warns of the points outside it.
    /// </summary>
    public IReadOnlyList<double> ReferenceFor(
        ParseResult parsed,
        PointFile[] inputs,
        IReadOnlyList<double>? usual = null
    )
    {
        PointFile first = inputs[0];
        double[]? given = GivenReference(parsed, first);
        IReadOnlyList<double> point = given
            ?? usual
            ?? ReferencePoints.Beyond(
                ReferencePoints.Extent(inputs.SelectMany(input => input.Sets), first.Objectives),
                first.Maximized
            );
        string origin = usual is null ? ": the worst value plus a tenth of the range" : ", from the true front";
        if (given is null)
            terminal.Note($"Using the reference point \"{Numbers.Join(point)}\"{origin}. Choose another with -r.");
        foreach (string warning in inputs.SelectMany(input => OutsidePoints.Warnings(input, point)).Take(20))
            terminal.Note(warning);
        return point;
    }

    public bool HasReference(ParseResult parsed) => parsed.GetValue(reference) is not null;

    private double[]? GivenReference(ParseResult parsed, PointFile file)
    {
        double[]? given = parsed.Point(reference);
        if (given is null || given.Length == file.Objectives)
            return given;
        throw new Place(file.Source).Error(
            $"its points have {Numbers.Count(file.Objectives, "objective")}, "
                + $"but the reference has {Numbers.Count(given.Length, "value")}. "
                + "Give -r one value for each objective, or pick the objectives with --columns."
        );
    }

    private static void RequireSameOrder(PointFile file, PointFile model)
    {
        if (file == model || file.Names is not { } names || model.Names is not { } wanted)
            return;
        if (
            !names.SequenceEqual(wanted, StringComparer.OrdinalIgnoreCase)
            && new HashSet<string>(names, StringComparer.OrdinalIgnoreCase).SetEquals(wanted)
        )
            throw new Place(file.Source).Error(
                $"it has the objectives of {model.Source} in another order. "
                    + $"Give --columns \"{string.Join(',', wanted)}\"."
            );
    }
}
