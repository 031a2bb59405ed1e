namespace MoeaKit.Indicators;

/// <summary>
/// The uniformity assessment, on the tree of R. C. Prim, "Shortest Connection Networks and Some Generalizations". O(n²
/// m).
/// </summary>
internal static class Uniformity
{
    /// <summary>UA of two or more finite points.</summary>
    public static double Of(PointSet points, CancellationToken cancellationToken)
    {
        Edge[] tree = SpanningTree(points, cancellationToken);
        double[] shortest = new double[points.Count];
        double[] longest = new double[points.Count];
        Array.Fill(shortest, double.PositiveInfinity);
        foreach (Edge edge in tree)
        {
            foreach (int end in (ReadOnlySpan<int>)[edge.Inner, edge.Outer])
            {
                shortest[end] = Math.Min(shortest[end], edge.Squared);
                longest[end] = Math.Max(longest[end], edge.Squared);
            }
        }

        return tree.Average(edge =>
            edge.Squared == 0
                ? 0
                : Math.Sqrt(
                    Math.Min(shortest[edge.Inner], shortest[edge.Outer])
                        / Math.Max(longest[edge.Inner], longest[edge.Outer])
                )
        );
    }

    private static Edge[] SpanningTree(PointSet points, CancellationToken cancellationToken)
    {
        // Equal distances allow several trees. Sorting makes the choice independent of the caller's order.
        int[] order = new int[points.Count];
        Dominance.LexicographicOrder.Sort(points.Values, points.Objectives, order, cancellationToken);
        points = points.Subset(order);
        double scale = Euclidean.Scale(points.Values);

        // The edges before 'done' are the tree; each later one is an outside point's shortest link to it.
        Edge[] edges =
        [
            .. Enumerable.Range(1, points.Count - 1).Select(outer => new Edge(0, outer, double.PositiveInfinity)),
        ];
        for (int done = 0, joined = 0; done < edges.Length; joined = edges[done++].Outer)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int best = done;
            for (int k = done; k < edges.Length; k++)
            {
                double squared = Euclidean.Squared(points[joined], points[edges[k].Outer], scale);
                if (squared < edges[k].Squared)
                    edges[k] = new Edge(joined, edges[k].Outer, squared);
                if (edges[k].Squared < edges[best].Squared)
                    best = k;
            }
            (edges[done], edges[best]) = (edges[best], edges[done]);
        }
        return edges;
    }

    private readonly record struct Edge(int Inner, int Outer, double Squared);
}
