using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reporting;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class ExploreCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "Any table of designs, such as a front or a run's evaluations.csv; - for standard input.",
    };

    private readonly Option<string> output = Flags.Value(
        "--out",
        "PAGE",
        "The page to write. By default, FILE with the ending .html.",
        "-o"
    );

    private readonly PickFlags flags;
    private readonly Terminal terminal;

    public ExploreCommand(Terminal terminal)
        : base(
            "explore",
            "Write one offline page for exploring a table of designs and choosing among them.\n"
                + "Example: moeakit explore trials.csv --columns mass,stiffness --maximize stiffness"
        )
    {
        this.terminal = terminal;
        Add(file);
        flags = new PickFlags(this, terminal);
        Add(output);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        var designs = FileDesigns.Read(path, flags.Choice(parsed), flags.Options(parsed));
        string named = path == TextInput.StandardInput ? "designs" : path;
        string[] command = ["moeakit", "pick", path, .. flags.ReadingWords(parsed)];
        Exploration exploration = designs.ToExploration(Path.GetFileNameWithoutExtension(named), command) with
        {
            Limits = flags.LimitsOn(designs.Feasible, parsed),
            Weights = flags.WeightsOn(designs.Feasible, parsed),
        };

        string page = parsed.GetValue(output) ?? Path.ChangeExtension(named, ".html");
        RequireFree(page, path, isChosen: parsed.GetValue(output) is not null);
        try
        {
            ExplorerPage.Of(Path.GetFileName(named), exploration).Write(page);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new Place(page).Error($"it cannot be written: {error.Message} Name another page with --out.");
        }
        terminal.Note($"The page is {page}");
    }

    /// <summary>A page replaces an earlier one, or a file that the user names, but never the table itself.</summary>
    private void RequireFree(string page, string table, bool isChosen)
    {
        if (Path.GetFileName(page) == "" || Directory.Exists(page))
            throw new Place(output.Name).Error("it must name a file, such as designs.html.");
        if (Path.GetFullPath(page) == Path.GetFullPath(table))
            throw new Place(page).Error("the page would replace the table. Name another with --out.");
        if (!isChosen && File.Exists(page) && !ExplorerPage.IsAt(page))
            throw new Place(page).Error("this file is in the way. Name the page with --out, which may replace it.");
    }
}
