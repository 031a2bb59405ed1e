using System.Runtime.InteropServices;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>Reads a file's sets of points.</summary>
internal static class PointFileReader
{
    public static PointFile Read(string path, ColumnChoice choice, TableOptions options)
    {
        using var points = ObjectiveTable.Open(path, choice, options);
        Table table = points.Table;
        double[] point = new double[points.Columns.Length];
        List<PointSet> sets = [];
        List<int[]> leftOutOfSets = [];
        List<double> values = [];
        List<int> leftOut = [];
        int rows = 0;
        while (points.Next(point))
        {
            if (table.FollowsBreak && rows > 0)
                EndSet();
            if (points.IsPoint)
                values.AddRange(point.AsSpan());
            else
                leftOut.Add(rows);
            rows++;
        }
        EndSet();
        if (table.Moea.IsPresent && !table.FollowsBreak)
            table.Note("its last set has no closing # line, and may be cut short.");
        return new(table.File.Source, points.Names, points.Maximized, sets, leftOutOfSets);

        void EndSet()
        {
            sets.Add(PointSet.From(CollectionsMarshal.AsSpan(values), point.Length));
            leftOutOfSets.Add([.. leftOut]);
            values.Clear();
            leftOut.Clear();
            rows = 0;
        }
    }
}
