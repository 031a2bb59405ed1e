using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>
/// Reads how much each objective matters: "3,1" in order, or "mass=3" by name, where the others weigh 1.
/// </summary>
internal static class Weights
{
    private static readonly Place Flag = new("--weights");

    public static double[] Parse(string text, string[] objectives)
    {
        double[] weights = text.Contains('=')
            ? Named(text, objectives)
            : [.. text.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(Weight)];
        return Flag.Blame(() => Picker.Checked(weights, objectives));
    }

    private static double[] Named(string text, string[] objectives)
    {
        var given = new Dictionary<int, double>();
        foreach (string pair in text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            int sign = pair.LastIndexOf('=');
            if (sign < 0)
                throw Flag.Error(
                    $"{InputException.Quote(pair)} has no name. Name every weight, like {objectives[0]}=2, or none."
                );
            string name = pair[..sign].Trim();
            int objective = Flag.Blame(() => DesignTable.Find(name, objectives));
            if (objective < 0)
                throw Flag.Error(Spelling.Unknown("objective", name, objectives));
            if (!given.TryAdd(objective, Weight(pair[(sign + 1)..])))
                throw Flag.Error($"it names '{objectives[objective]}' twice. Name each once.");
        }
        return [.. objectives.Select((_, j) => given.GetValueOrDefault(j, 1))];
    }

    private static double Weight(string word) =>
        Numbers.TryParse(word, out double weight) && double.IsFinite(weight) && weight >= 0
            ? weight
            : throw Flag.Error(
                $"{InputException.Quote(word)} is not a weight. "
                    + "Give a number from 0 up, also for a maximised objective."
            );
}
