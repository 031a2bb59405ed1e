using MoeaKit.Core;
using MoeaKit.Runner.Commands;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

/// <summary>A problem that people evaluate themselves.</summary>
internal static class Coating
{
    public static Problem Problem { get; } =
        Problem.From(
            [Variable.Real("bake", 1, 200), Variable.Choice("resin", "epoxy", "crème, 2K", "水性", "=odd")],
            [Objective.Minimize("cost"), Objective.Maximize("hardness")],
            x => [x[0] / 10 + x[1], 90 - Math.Pow(x[0] - 150, 2) / 300 + 3 * x[1]]
        );

    public static TrialTable Read(string path) => TrialReader.Read(path, Problem);

    public static int[] Append(string path, params double[][] designs)
    {
        GuardedFile file = new(path);
        return TrialAppender.Append(file, Read(path).Layout, Problem, designs);
    }
}
