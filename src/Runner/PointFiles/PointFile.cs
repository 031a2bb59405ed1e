using MoeaKit.Indicators;

namespace MoeaKit.Runner.PointFiles;

/// <summary>The point sets of one file. They have the same objectives, and at least one is not empty.</summary>
/// <param name="Source">The file's name, for messages.</param>
/// <param name="Names">Each objective's name in the header, or null where there is no header.</param>
/// <param name="Maximized">For each objective, whether larger is better.</param>
/// <param name="Sets">The sets, in the order of the file.</param>
/// <param name="LeftOut">For each set, the positions among its rows of those that are not points.</param>
internal sealed record PointFile(
    string Source,
    IReadOnlyList<string>? Names,
    IReadOnlyList<bool> Maximized,
    IReadOnlyList<PointSet> Sets,
    IReadOnlyList<int[]> LeftOut
)
{
    public int Objectives => Maximized.Count;

    public PointFile United()
    {
        if (Sets.Count == 1)
            return this;
        List<int> leftOut = [];
        int rows = 0;
        for (int set = 0; set < Sets.Count; set++)
        {
            foreach (int row in LeftOut[set])
                leftOut.Add(rows + row);
            rows += RowsOf(set);
        }
        var all = PointSet.From([.. Sets.SelectMany(set => set.Values.ToArray())], Objectives);
        return this with
        {
            Sets = [all],
            LeftOut =
            [
                [.. leftOut],
            ],
        };
    }

    /// <summary>How many rows of the file a set has, with those that are left out.</summary>
    public int RowsOf(int set) => Sets[set].Count + LeftOut[set].Length;

    /// <summary>For each point of a set, its position among the set's rows.</summary>
    public int[] PositionsOf(int set) =>
        [.. Enumerable.Range(0, RowsOf(set)).Where(row => Array.BinarySearch(LeftOut[set], row) < 0)];

    /// <summary>A set as a message names it.</summary>
    public string DescribeSet(int set) => Sets.Count == 1 ? Source : Invariant($"{Source}, set {set + 1}");

    /// <summary>An objective as a message names it.</summary>
    public string Describe(int objective) =>
        Names is null ? Invariant($"objective {objective + 1}") : $"'{Names[objective]}'";
}
