using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Commands;

/// <summary>
/// Flags that several commands share, and flags' values read by the same rules as an experiment file's.
/// </summary>
internal static class Flags
{
    public static Option<string> Value(string name, string helpName, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = helpName, Description = description };

    public static Option<string> Jobs() =>
        Value("--jobs", "N", "How many things to do at once. By default, one for each core.", "-j");

    public static Option<string> Columns() =>
        Value(
            "--columns",
            "LIST",
            "The columns that are objectives: positions from 1, ranges such as 2-4, or names. "
                + "By default, as the file or its results folder says, or else all that hold numbers."
        );

    public static Option<string> Maximize() =>
        Value(
            "--maximize",
            "LIST",
            "The objectives that are maximised: all, positions among the objectives, or names. "
                + "By default, as the results folder says, or else none.",
            "--maximise"
        );

    public static int Jobs(this ParseResult parsed, Option<string> jobs, int min = 1) =>
        parsed.Get<int>(jobs, min, max: 4096) ?? Environment.ProcessorCount;

    /// <summary>A flag's number, truth value or enum, or null if it is not given.</summary>
    public static T? Get<T>(
        this ParseResult parsed,
        Option<string> flag,
        double min = double.NegativeInfinity,
        double max = double.PositiveInfinity
    )
        where T : struct =>
        parsed.GetValue(flag) is { } text
            ? (T)
                SettingValue.Read(
                    new Setting(flag.Name.TrimStart('-'), typeof(T), new SettingAttribute("") { Min = min, Max = max }),
                    new ScalarNode(new Place(flag.Name), text)
                )
            : null;

    /// <summary>A flag's numbers, such as "1.1 1.1" or 1.1,1.1, or null if it is not given.</summary>
    public static double[]? Point(this ParseResult parsed, Option<string> flag) =>
        parsed.GetValue(flag) is { } text
            ?
            [
                .. Words(text, flag)
                    .Select(word =>
                        Numbers.TryParse(word, out double value) && double.IsFinite(value)
                            ? value
                            : throw new Place(flag.Name).Error(
                                $"{InputException.Quote(word)} is not a finite number. "
                                    + $"Write it like {flag.Name} \"1.1 1.1\"."
                            )
                    ),
            ]
            : null;

    /// <summary>
    /// Those of the given flags that are named like settings of a part, as the keys of an experiment file.
    /// </summary>
    public static MapNode AsSettings(Part part, Place place, IEnumerable<(Option Flag, string? Text)> flags) =>
        new(
            place,
            [
                .. from given in flags
                let key = given.Flag.Name.TrimStart('-')
                where given.Text is not null && part.Settings.Any(setting => setting.Key == key)
                select new MapNode.Entry(
                    key,
                    new Place(given.Flag.Name),
                    new ScalarNode(new Place(given.Flag.Name), given.Text!)
                ),
            ]
        );

    private static string[] Words(string text, Option flag)
    {
        string[] pieces = text.Trim()
            .Trim('[', ']', '(', ')')
            .Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries);
        // Where spaces or semicolons split the numbers, a comma inside one is a decimal mark or groups thousands.
        if (
            pieces.Length > 1
            && Array.Find(pieces, piece => piece.Trim(',').Contains(',', StringComparison.Ordinal)) is { } unclear
        )
            throw new Place(flag.Name).Error(
                $"{InputException.Quote(unclear)} could be one number or two. "
                    + $"Write decimals with a point, like {flag.Name} \"1.1 1.1\"."
            );
        return [.. pieces.SelectMany(piece => piece.Split(',', StringSplitOptions.RemoveEmptyEntries))];
    }
}
