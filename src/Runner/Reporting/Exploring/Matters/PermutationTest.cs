namespace MoeaKit.Runner.Reporting;

/// <summary>
/// Permutation importance (L. Breiman, "Random Forests"), cross-validated: how much worse a model predicts designs that
/// it has not seen once one variable is taken from another design. For independent variables and a good model, that is
/// in proportion to the variable's total Sobol' index.
/// </summary>
internal sealed class PermutationTest
{
    private const int Folds = 5;

    // Few designs are each given several others' values, so that the estimate does not hang on one draw.
    private const int LeastSwaps = 1_000;

    // The part of a variable's effect that must go one way for it to have a trend.
    private const double LeastAgreement = 0.8;

    private readonly Features features;
    private readonly double[] targets;
    private readonly Random random = new(1);
    private readonly double[] addedErrors;
    private readonly double[] rises;
    private readonly double[] changes;
    private double error;

    /// <param name="features">The designs.</param>
    /// <param name="results">What is to be predicted for each. They must not all be equal.</param>
    /// <param name="cancellation">Stops the work.</param>
    public PermutationTest(Features features, double[] results, CancellationToken cancellation)
    {
        this.features = features;
        targets = Standardized(results);
        addedErrors = new double[features.Count];
        rises = new double[features.Count];
        changes = new double[features.Count];

        int[] rows = [.. Enumerable.Range(0, targets.Length)];
        random.Shuffle(rows);
        for (int fold = 0; fold < Folds; fold++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] heldOut = [.. rows.Where((_, i) => i % Folds == fold)];
            var model = new BoostedTrees(features, targets, [.. rows.Except(heldOut)], random);
            foreach (int row in heldOut)
                Test(model, row);
        }
    }

    /// <summary>R², the part of the variance that is predicted for held-out designs.</summary>
    public double Fit => 1 - error / targets.Length;

    public double ShareOf(int variable) =>
        addedErrors[variable] > 0 ? addedErrors[variable] / addedErrors.Where(added => added > 0).Sum() : 0;

    public int TrendOf(int variable) =>
        Math.Abs(rises[variable]) > LeastAgreement * changes[variable] ? Math.Sign(rises[variable]) : 0;

    /// <summary>With mean 0 and variance 1. They are scaled down first, so that no square overflows.</summary>
    private static double[] Standardized(double[] values)
    {
        double largest = values.Max(Math.Abs);
        double mean = values.Average(value => value / largest);
        double[] centred = Array.ConvertAll(values, value => value / largest - mean);
        double deviation = Math.Sqrt(centred.Average(Square));
        return Array.ConvertAll(centred, value => value / deviation);
    }

    private static double Square(double value) => value * value;

    private void Test(BoostedTrees model, int row)
    {
        double[] design = [.. features.Designs[row]];
        double predicted = model.Predict(design);
        double ownError = Square(predicted - targets[row]);
        error += ownError;
        for (int swap = 0; swap * targets.Length < LeastSwaps; swap++)
        {
            double[] other = features.Designs[random.Next(targets.Length)];
            for (int variable = 0; variable < design.Length; variable++)
            {
                double own = design[variable];
                design[variable] = other[variable];
                double swapped = model.Predict(design);
                design[variable] = own;

                addedErrors[variable] += Square(swapped - targets[row]) - ownError;
                rises[variable] += other[variable].CompareTo(own) * (swapped - predicted);
                changes[variable] += Math.Abs(swapped - predicted);
            }
        }
    }
}
