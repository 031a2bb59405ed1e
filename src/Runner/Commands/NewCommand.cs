using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class NewCommand : Command
{
    private readonly Argument<string> name = new("NAME")
    {
        Description = "The folder to make. Its last part names the experiment and the problem.",
    };
    private readonly Option<string> language = Flags.Value(
        "--language",
        "NAME",
        "The problem's language: csharp, the default; python; or files, for a solver with an input deck.",
        "-l"
    );
    private readonly Terminal terminal;

    public NewCommand(Terminal terminal)
        : base(
            "new",
            "Start an experiment with a problem of your own to edit.\nExample: moeakit new beam --language python"
        )
    {
        this.terminal = terminal;
        Add(name);
        Add(language);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        var template = Template.For(parsed.GetValue(language) ?? "csharp", new Place(language.Name));
        string folder = parsed.GetRequiredValue(name);
        string label = FolderName.Of(template.WriteTo(folder));
        string experiment = Terminal.Argument(Path.Combine(folder, Template.ExperimentFile));
        string model = Terminal.Argument(Path.Combine(folder, template.ModelFiles[0]));
        terminal.Out.WriteLine(
            $"""
            Made a working example. Put your own problem in {model} and {experiment}, then:

              moeakit check {experiment}
              moeakit run {experiment}
              moeakit pick {Terminal.Argument(Path.Combine("results", label, "fronts", label + ".csv"))}
            """
        );
    }
}
