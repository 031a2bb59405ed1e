namespace MoeaKit.Runner.Reporting;

/// <summary>
/// A tree that tries one random split for each variable and takes the best (P. Geurts et al., "Extremely Randomized
/// Trees"). That needs no sorting, and a sum of such trees is smoother than one of trees with the best splits.
/// </summary>
internal sealed class RegressionTree
{
    private const int MaxDepth = 4;

    // Draws the value of a leaf with few designs towards 0, as if it had this many more with that target.
    private const double Shrinkage = 2;

    private readonly double value;
    private readonly Split split;
    private readonly (RegressionTree Left, RegressionTree Right)? branches;

    /// <param name="features">The designs.</param>
    /// <param name="targets">What is to be predicted for each.</param>
    /// <param name="rows">The designs to fit to, which it reorders.</param>
    /// <param name="random">Draws the splits.</param>
    /// <param name="depth">How many splits lie above it.</param>
    public RegressionTree(Features features, double[] targets, Span<int> rows, Random random, int depth = 0)
    {
        double sum = 0;
        foreach (int row in rows)
            sum += targets[row];
        value = sum / (rows.Length + Shrinkage);
        if (depth == MaxDepth || BestSplit(features, targets, rows, sum, random) is not { } best)
            return;

        split = best;
        int count = Partition(features, rows);
        branches = (
            new(features, targets, rows[..count], random, depth + 1),
            new(features, targets, rows[count..], random, depth + 1)
        );
    }

    public double Predict(double[] design)
    {
        RegressionTree tree = this;
        while (tree.branches is var (left, right))
            tree = tree.split.GoesLeft(design) ? left : right;
        return tree.value;
    }

    /// <summary>Null where none that was drawn lessens the error.</summary>
    private static Split? BestSplit(Features features, double[] targets, Span<int> rows, double sum, Random random)
    {
        Split? best = null;
        double bestScore = Score(sum, rows.Length);
        for (int variable = 0; variable < features.Count; variable++)
        {
            Split split = Draw(features, variable, rows, random);
            double leftSum = 0;
            int leftCount = 0;
            foreach (int row in rows)
            {
                int goesLeft = split.GoesLeft(features.Designs[row]) ? 1 : 0;
                leftSum += goesLeft * targets[row];
                leftCount += goesLeft;
            }

            double score = Score(leftSum, leftCount) + Score(sum - leftSum, rows.Length - leftCount);
            if (leftCount == 0 || leftCount == rows.Length || score <= bestScore)
                continue;
            best = split;
            bestScore = score;
        }
        return best;
    }

    /// <summary>Sets one design's choice apart, or cuts a number somewhere between two designs' values.</summary>
    private static Split Draw(Features features, int variable, Span<int> rows, Random random)
    {
        double one = features.Designs[rows[random.Next(rows.Length)]][variable];
        if (features.IsChoice[variable])
            return new(variable, one, one);
        double other = features.Designs[rows[random.Next(rows.Length)]][variable];
        return new(variable, double.NegativeInfinity, double.Lerp(one, other, random.NextDouble()));
    }

    /// <summary>How much of the squared error a leaf takes away.</summary>
    private static double Score(double sum, int count) => sum * sum / (count + Shrinkage);

    /// <summary>Puts the rows that go left first, and counts them.</summary>
    private int Partition(Features features, Span<int> rows)
    {
        int count = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            if (!split.GoesLeft(features.Designs[rows[i]]))
                continue;
            (rows[count], rows[i]) = (rows[i], rows[count]);
            count++;
        }
        return count;
    }

    private readonly record struct Split(int Variable, double Min, double Max)
    {
        // Without a short circuit there is no branch, which the processor would guess wrongly half the time.
        public bool GoesLeft(double[] design) => design[Variable] >= Min & design[Variable] <= Max;
    }
}
