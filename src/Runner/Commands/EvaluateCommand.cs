using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

/// <summary>
/// Answers each line before it reads the next, so that another program can use a benchmark through a pipe.
/// </summary>
internal sealed class EvaluateCommand : Command
{
    private readonly Argument<string> name = new("PROBLEM") { Description = "A problem that 'moeakit list' shows." };
    private readonly ProblemFlags size;
    private readonly TableFlags format;
    private readonly Terminal terminal;

    public EvaluateCommand(Terminal terminal)
        : base(
            "evaluate",
            "For each line of variables on standard input, print a line of objectives and then "
                + "constraints.\nExample: echo 0.25 0 0 | moeakit evaluate zdt1 --variables 3"
        )
    {
        this.terminal = terminal;
        Add(name);
        size = new ProblemFlags(this);
        format = new TableFlags(this, terminal);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        Problem problem = size.Create(parsed, parsed.GetRequiredValue(name), new Place("moeakit evaluate"));
        foreach (
            (double[] design, Place place) in DesignFile.Rows(
                TextInput.StandardInput,
                problem.Space,
                format.Options(parsed) with
                {
                    IsDialogue = true,
                }
            )
        )
        {
            Solution solution = new Candidate(problem, place.Line, design).Evaluate();
            if (solution.IsFailed)
                terminal.Note($"{place}: {solution.Error}");
            terminal.Out.WriteLine(Numbers.Join([.. solution.Objectives, .. solution.Constraints]));
            terminal.Out.Flush();
        }
    }
}
