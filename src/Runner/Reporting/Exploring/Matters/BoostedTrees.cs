namespace MoeaKit.Runner.Reporting;

/// <summary>
/// A model that is a sum of small trees, each fitted to what those before it left unexplained (J. Friedman, "Greedy
/// Function Approximation: A Gradient Boosting Machine"). Fitting n designs of d variables costs O(n d).
/// </summary>
internal sealed class BoostedTrees
{
    private const int Trees = 100;
    private const double LearningRate = 0.15;

    private readonly RegressionTree[] trees = new RegressionTree[Trees];

    /// <param name="features">The designs.</param>
    /// <param name="targets">What is to be predicted for each, with a mean near 0.</param>
    /// <param name="rows">The designs to fit to.</param>
    /// <param name="random">Draws the splits.</param>
    public BoostedTrees(Features features, double[] targets, int[] rows, Random random)
    {
        double[] residuals = [.. targets];
        for (int t = 0; t < Trees; t++)
        {
            trees[t] = new(features, residuals, rows, random);
            foreach (int row in rows)
                residuals[row] -= LearningRate * trees[t].Predict(features.Designs[row]);
        }
    }

    public double Predict(double[] design)
    {
        double sum = 0;
        foreach (RegressionTree tree in trees)
            sum += tree.Predict(design);
        return LearningRate * sum;
    }
}
