using MoeaKit.Indicators;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>A chosen row.</summary>
/// <param name="Row">Its position in the table.</param>
/// <param name="Reason">How it was chosen, as a sentence without its capital.</param>
/// <param name="Penalties">The penalties found in the table.</param>
/// <param name="Penalized">How many rows were passed over for having one.</param>
internal sealed record Picked(int Row, string Reason, Penalties Penalties, int Penalized);

/// <summary>Chooses one design of a table, and says why.</summary>
internal static class Picker
{
    private const string Scale = "each objective scaled from its best value to its worst";

    /// <exception cref="ArgumentException">No design is within the limits.</exception>
    public static Picked Pick(DesignTable table, IReadOnlyList<Limit> limits, IReadOnlyList<double>? weights)
    {
        int[] rows = [.. Enumerable.Range(0, table.Count)];
        double[][] points = [.. rows.Select(table.Minimized)];
        var penalties = Penalties.Among(PointSet.From(points));
        int[] real = [.. rows.Where(row => !penalties.Marks(points[row]) || IsAskedFor(row, penalties, limits))];
        int[] within = Within(real, limits);
        int[] front = [.. ScaledFront.NonDominated([.. within.Select(row => points[row])]).Select(i => within[i])];

        int[] open = OpenObjectives(table, weights is null ? limits : []);
        var scaled = new ScaledFront([.. front.Select(row => open.Select(j => points[row][j]).ToArray())]);
        (int index, string rule) = Choose(scaled, [.. open.Select(j => table.ObjectiveNames[j])], weights);
        string reason =
            front.Length == 1 && table.Objectives.Length > 1
                ? $"the only trade-off{Scope(limits)}."
                : $"of {Among(table, front.Length, within.Length)}{Scope(limits)}, {rule}.";
        return new(front[index], reason, penalties, rows.Length - real.Length);
    }

    /// <exception cref="ArgumentException">They are not one for each objective, from 0 up and not all 0.</exception>
    public static double[] Checked(IReadOnlyList<double> weights, string[] objectives)
    {
        if (weights.Count != objectives.Length)
        {
            throw new ArgumentException(
                $"got {Count(weights.Count, "weight")}, for "
                    + $"{Count(objectives.Length, "objective")}. Give one for each of {string.Join(", ", objectives)}."
            );
        }
        if (!weights.All(weight => double.IsFinite(weight) && weight >= 0))
            throw new ArgumentException("a weight must be a number from 0 up, also for a maximised objective.");
        if (weights.Max() == 0)
            throw new ArgumentException("every weight is 0. Make at least one positive.");
        return [.. weights];
    }

    /// <summary>Whoever lets an objective be as bad as what looks like a penalty takes that for real.</summary>
    private static bool IsAskedFor(int row, Penalties penalties, IReadOnlyList<Limit> limits) =>
        penalties.Found.All(found => limits.Any(limit => limit.Settles(found.Objective) && limit.Admits(row)));

    private static int[] Within(int[] rows, IReadOnlyList<Limit> limits)
    {
        foreach ((int i, Limit limit) in limits.Index())
        {
            int[] admitted = [.. rows.Where(limit.Admits)];
            if (admitted.Length == 0)
            {
                string fault = $"no design{Scope([.. limits.Take(i)])} has {limit.Text}";
                throw new ArgumentException($"{fault}: {limit.Nearest(rows)}. Loosen the limit.");
            }
            rows = admitted;
        }
        return rows;
    }

    /// <summary>The objectives that no limit settles, or all of them where that leaves none.</summary>
    private static int[] OpenObjectives(DesignTable table, IReadOnlyList<Limit> limits)
    {
        int[] all = [.. Enumerable.Range(0, table.Objectives.Length)];
        int[] open = [.. all.Where(j => !limits.Any(limit => limit.Settles(j)))];
        return open.Length > 0 ? open : all;
    }

    private static (int Index, string Rule) Choose(ScaledFront front, string[] names, IReadOnlyList<double>? weights)
    {
        if (weights is not null)
        {
            string given = string.Join(", ", names.Select((name, j) => Invariant($"{name}={weights[j]}")));
            string rule = $"the best for the weights {given}: its largest weighted shortfall is least, with {Scale}";
            return (front.Best([.. weights]), rule);
        }

        int balanced = front.Best([.. names.Select(_ => 1.0)]);
        if (front.Count == 1 || names.Length == 1)
            return (balanced, $"the best in {string.Join(" and ", names)}");
        string isLeast = $"shortfall in {string.Join(", ", names)} is least, with {Scale}";
        return front.Knee() is { } knee
            ? (knee, $"the knee: its total {isLeast}")
            : (balanced, $"the most balanced, as the front has no knee: its largest {isLeast}");
    }

    private static string Among(DesignTable table, int tradeOffs, int designs) =>
        table.Objectives.Length > 1 ? Count(tradeOffs, "trade-off") : Count(designs, "design");

    private static string Scope(IReadOnlyList<Limit> limits) =>
        limits.Count == 0 ? "" : $" with {string.Join(" and ", limits.Select(limit => limit.Text))}";

    private static string Count(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
