using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Reporting;

/// <summary>A table of designs for the explorer, and where its user starts from.</summary>
internal sealed record Exploration
{
    /// <summary>What the file of a downloaded selection is named after.</summary>
    public required string Name { get; init; }

    /// <summary>In the order of the file that <see cref="Command"/> reads.</summary>
    public required IReadOnlyList<Column> Columns { get; init; }

    /// <summary>The objectives' columns, counted from 0.</summary>
    public required IReadOnlyList<int> Objectives { get; init; }

    public required IReadOnlyList<DesignStatus> Statuses { get; init; }

    /// <summary>How many designs were thinned away. None of them is on the front.</summary>
    public required long LeftOut { get; init; }

    /// <summary>The words of the <c>moeakit pick</c> command for these designs, without limits or weights.</summary>
    public required IReadOnlyList<string> Command { get; init; }

    /// <summary>Whether that command has dominated designs to choose among too.</summary>
    public bool PicksDominated { get; init; }

    /// <summary>Whether the front holds estimates for a noisy problem, and the other designs measurements.</summary>
    public bool IsEstimated { get; init; }

    public IReadOnlyList<Limit> Limits { get; init; } = [];

    public IReadOnlyList<double>? Weights { get; init; }

    public int[] RowsThatAre(params DesignStatus[] statuses) =>
        [.. Enumerable.Range(0, Statuses.Count).Where(row => statuses.Contains(Statuses[row]))];

    public Penalties PenaltiesAmong(params DesignStatus[] statuses) =>
        Penalties.Among(PointSet.From([.. RowsThatAre(statuses).Select(Minimized)]));

    /// <summary>The rows whose results mean something: those that neither failed nor have a penalty value.</summary>
    public int[] RealRows()
    {
        DesignStatus[] evaluated = [DesignStatus.Front, DesignStatus.Dominated, DesignStatus.Infeasible];
        int[] rows = [.. RowsThatAre(evaluated).Where(row => Minimized(row).All(double.IsFinite))];
        var penalties = Penalties.Among(PointSet.From([.. rows.Select(Minimized)]));
        return [.. rows.Where(row => !penalties.Marks(Minimized(row)))];
    }

    private double[] Minimized(int row) =>
        [.. Objectives.Select(j => Columns[j].IsMaximized ? -Columns[j].Values[row] : Columns[j].Values[row])];
}
