using System.Numerics;
using System.Runtime.InteropServices;

namespace MoeaKit.Indicators;

/// <summary>
/// An immutable list of points that all have the same number of objectives. It holds a copy of its input.
/// </summary>
public sealed class PointSet
{
    /// <summary>The most objectives that a point may have.</summary>
    public const int MaxObjectives = 64;

    private readonly double[] values;

    /// <summary>Takes ownership of <paramref name="values"/>, unchecked.</summary>
    internal PointSet(double[] values, int objectives)
    {
        this.values = values;
        Objectives = objectives;
        Count = objectives == 0 ? 0 : values.Length / objectives;
    }

    /// <summary>The number of points.</summary>
    public int Count { get; }

    /// <summary>The number of values in each point; 0 for a set made from no rows, which fits any reference.</summary>
    public int Objectives { get; }

    /// <summary>Every value, point after point.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The point at a position counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such point.</exception>
    public ReadOnlySpan<double> this[int index] =>
        (uint)index < (uint)Count ? values.AsSpan(index * Objectives, Objectives) : throw NoSuchPoint(index);

    /// <summary>Makes a set with a point for each row.</summary>
    /// <exception cref="ArgumentException">
    /// The rows differ in length, have no values or too many, or hold NaN.
    /// </exception>
    public static PointSet From(double[][] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        if (rows.Length == 0)
            return new PointSet([], 0);

        int objectives = rows[0]?.Length ?? 0;
        int next = 0;
        CheckObjectives(objectives);
        double[] values = GC.AllocateUninitializedArray<double>(checked(rows.Length * objectives));
        for (int i = 0; i < rows.Length; i++)
        {
            double[] row = rows[i];
            if (row is null || row.Length != objectives)
                throw Ragged(i, row?.Length ?? 0, objectives, nameof(rows));
            foreach (double value in row)
                values[next++] = value;
        }
        return Checked(values, objectives);
    }

    /// <inheritdoc cref="From(double[][])"/>
    public static PointSet From<TRow>(IEnumerable<TRow> rows)
        where TRow : IReadOnlyList<double>
    {
        ArgumentNullException.ThrowIfNull(rows);
        IReadOnlyList<TRow> list = rows as IReadOnlyList<TRow> ?? [.. rows];
        if (list.Count == 0)
            return new PointSet([], 0);

        int objectives = list[0]?.Count ?? 0;
        CheckObjectives(objectives);
        double[] values = new double[checked(list.Count * objectives)];
        for (int i = 0; i < list.Count; i++)
        {
            TRow row = list[i];
            if (row is null || row.Count != objectives)
                throw Ragged(i, row?.Count ?? 0, objectives, nameof(rows));
            if (row is double[] array)
                array.CopyTo(values.AsSpan(i * objectives));
            else
                for (int j = 0; j < objectives; j++)
                    values[i * objectives + j] = row[j];
        }
        return Checked(values, objectives);
    }

    /// <inheritdoc cref="From(double[][])"/>
    public static PointSet From(double[,] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        if (rows.GetLength(0) == 0 && rows.GetLength(1) == 0)
            return new PointSet([], 0);
        CheckObjectives(rows.GetLength(1));
        double[] values = new double[rows.Length];
        int next = 0;
        foreach (double value in rows)
            values[next++] = value;
        return Checked(values, rows.GetLength(1));
    }

    /// <summary>Makes a set from values laid out point after point.</summary>
    /// <exception cref="ArgumentException">The values do not make whole points, or hold NaN.</exception>
    public static PointSet From(ReadOnlySpan<double> values, int objectives)
    {
        CheckObjectives(objectives);
        if (values.Length % objectives != 0)
            throw new ArgumentException(
                $"{values.Length} values do not make whole points of {objectives} objectives.",
                nameof(values)
            );
        double[] copy = GC.AllocateUninitializedArray<double>(values.Length);
        values.CopyTo(copy);
        return Checked(copy, objectives);
    }

    /// <summary>The points at the given positions, in that order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A position has no point.</exception>
    public PointSet Subset(ReadOnlySpan<int> indices)
    {
        double[] kept = new double[indices.Length * Objectives];
        for (int i = 0; i < indices.Length; i++)
            this[indices[i]].CopyTo(kept.AsSpan(i * Objectives));
        return new PointSet(kept, Objectives);
    }

    /// <summary>A copy of the points, as an array for each.</summary>
    public double[][] ToRows() => [.. Enumerable.Range(0, Count).Select(i => this[i].ToArray())];

    private static void CheckObjectives(int objectives)
    {
        if (objectives is < 1 or > MaxObjectives)
            throw new ArgumentException(
                $"A point has {objectives} objectives, but must have 1 to {MaxObjectives}. Is each row one point?"
            );
    }

    private ArgumentOutOfRangeException NoSuchPoint(int index) =>
        new(
            nameof(index),
            FormattableString.Invariant($"There is no point at position {index}: the set has {Count}, counted from 0.")
        );

    private static ArgumentException Ragged(int row, int length, int objectives, string parameter) =>
        new(
            $"Row {row} has {length} values, but row 0 has {objectives}. Give every point the same objectives.",
            parameter
        );

    /// <summary>Takes ownership of <paramref name="values"/>, unless one is NaN.</summary>
    internal static PointSet Checked(double[] values, int objectives)
    {
        int clean = 0;
        foreach (Vector<double> block in MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan()))
        {
            if (!Vector.EqualsAll(block, block))
                break;
            clean += Vector<double>.Count;
        }
        for (int i = clean; i < values.Length; i++)
        {
            if (double.IsNaN(values[i]))
                throw new ArgumentException(
                    $"Row {i / objectives}, column {i % objectives} (counted from 0) is NaN. Leave that point out."
                );
        }
        return new PointSet(values, objectives);
    }
}
