using System.Collections.Immutable;
using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// Turns values from the objectives' own signs to minimised ones by negating the maximised objectives. Turning
/// twice gives the values back, so the same methods serve both ways.
/// </summary>
internal sealed class Signs
{
    public Signs(IEnumerable<bool> maximized)
    {
        Maximized = [.. maximized];
        TurnsAny = Maximized.Contains(true);
    }

    /// <summary>For each objective, whether larger is better.</summary>
    public ImmutableArray<bool> Maximized { get; }

    public bool TurnsAny { get; }

    public static Signs Of(IEnumerable<Objective> objectives) =>
        new(objectives.Select(objective => objective.IsMaximized));

    public double Turn(double value, int objective) => Maximized[objective] ? -value : value;

    /// <summary>A turned copy of a point.</summary>
    public double[] Turn(IEnumerable<double> point)
    {
        double[] values = [.. point];
        TurnInPlace(values);
        return values;
    }

    public PointSet Turn(PointSet points)
    {
        if (!TurnsAny || points.Count == 0)
            return points;
        double[] values = points.Values.ToArray();
        TurnInPlace(values);
        return PointSet.From(values, points.Objectives);
    }

    /// <summary>Each objective's least and greatest value, which change places where it is turned.</summary>
    public (double Min, double Max)[] Turn(IEnumerable<(double Min, double Max)> extent) =>
        [.. extent.Select((range, j) => Maximized[j] ? (-range.Max, -range.Min) : range)];

    /// <summary>Turns one point, or several that lie one after another.</summary>
    public void TurnInPlace(Span<double> points)
    {
        if (!TurnsAny)
            return;
        for (int i = 0; i < points.Length; i++)
            points[i] = Turn(points[i], i % Maximized.Length);
    }
}
