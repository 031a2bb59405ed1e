using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Commands;

/// <summary>The flags that size a benchmark named on the command line.</summary>
internal sealed class ProblemFlags
{
    private readonly Option<string> objectives = Flags.Value(
        "--objectives",
        "M",
        "The number of objectives of a scalable problem."
    );
    private readonly Option<string> variables = Flags.Value(
        "--variables",
        "N",
        "The number of variables of a scalable problem."
    );

    public ProblemFlags(Command command)
    {
        command.Add(objectives);
        command.Add(variables);
    }

    /// <summary>Makes the problem. One of a fixed size takes the flags too, as long as they give that size.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="name">The problem's name.</param>
    /// <param name="place">Where the name was given.</param>
    /// <param name="usualObjectives">What a scalable problem has without the flag, in place of its own default.</param>
    public Problem Create(ParseResult parsed, string name, Place place, int? usualObjectives = null)
    {
        Catalog catalog = Catalog.BuiltIn();
        Part part = catalog.Get(typeof(Problem), name, place);
        string? objectiveCount = parsed.GetValue(objectives)
            ?? (usualObjectives is { } usual ? Numbers.Format(usual) : null);
        MapNode settings = Flags.AsSettings(
            part,
            place,
            [(objectives, objectiveCount), (variables, parsed.GetValue(variables))]
        );
        Problem problem = new PartBuilder(catalog).Build<Problem>(part, settings).Instance;
        CheckSize(objectives, problem.Objectives.Length);
        CheckSize(variables, problem.Space.Length);
        return problem;

        void CheckSize(Option<string> flag, int size)
        {
            if (parsed.Get<int>(flag) is { } asked && asked != size)
                throw new Place(flag.Name).Error(
                    $"{part.Name} always has {size} {flag.Name.TrimStart('-')}, not {asked}. Leave the flag out."
                );
        }
    }
}
