using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>The most probable hyperparameters and warp for a quantity, with its latent mean and variance.</summary>
internal sealed record ModelFit(Hyperparameters Settings, Warp Warp, double Mean, double Signal)
{
    /// <summary>It starts from fixed guesses, never from an earlier fit, so it depends on the results alone.</summary>
    /// <param name="dimensions">Those of the points.</param>
    /// <param name="ascending">The results, in the order of their values.</param>
    /// <param name="options">How to fit.</param>
    public static ModelFit Of(Dimension[] dimensions, Sample[] ascending, FitOptions options)
    {
        double[] values = [.. ascending.Select(sample => sample.Value)];
        double[][] points = [.. ascending.Select(sample => sample.Point)];
        var evidence = new Evidence(dimensions, points, values, isPessimistic: options.IsObjective);
        int[] tails = options.IsWarped ? [1, -1, 0] : [0];
        Prior[] priors = [.. tails.Select(tail => new Prior(dimensions, values, tail, options))];

        // One guess takes the variables as they are, and one their logarithms.
        double[] powers = dimensions.Any(dimension => dimension.Growth > 0) ? [1, 0] : [1];
        IEnumerable<Guess> guesses = powers
            .Select(power => BestWarp(evidence, priors, power))
            .OrderBy(guess => guess.Cost)
            .Take(options.IsObjective ? 2 : 1);
        if (values[0] < values[^1])
            guesses = guesses.Select(each => Optimize(evidence, each, options.MostEvaluations));
        Guess best = guesses.MinBy(guess => guess.Cost)!;

        Warp warp = best.Prior.WarpAt(best.Settings);
        evidence.Condition(best.Settings);
        evidence.Cost(warp);
        return new ModelFit(best.Settings, warp, evidence.Mean, evidence.Signal);
    }

    private static Guess BestWarp(Evidence evidence, Prior[] priors, double power)
    {
        evidence.Condition(priors[0].Guesses(power).First());
        IEnumerable<Guess> guesses =
            from prior in priors
            from settings in prior.Guesses(power)
            select new Guess(prior, settings, evidence.Cost(prior.WarpAt(settings)) + prior.Cost(settings));
        return guesses.MinBy(guess => guess.Cost)!;
    }

    /// <summary>The optimiser works in widths of the prior, where all entries are about equally sensitive.</summary>
    private static Guess Optimize(Evidence evidence, Guess start, int evaluations)
    {
        Prior prior = start.Prior;
        double[] widths = prior.Widths.Values;
        double[] InWidths(Hyperparameters settings) => [.. settings.Values.Select((value, i) => value / widths[i])];
        double Cost(double[] point, double[] gradient)
        {
            var settings = new Hyperparameters(MultiplyBy(widths, [.. point]));
            evidence.Condition(settings);
            double cost = evidence.Cost(prior.WarpAt(settings)) + prior.Cost(settings, gradient);
            evidence.AddGradient(new Hyperparameters(gradient));
            MultiplyBy(widths, gradient);
            return cost;
        }
        var optimizer = new Lbfgs(Cost, InWidths(prior.Lower), InWidths(prior.Upper))
        {
            LongestStep = 1.5,
            Tolerance = 0.03,
        };
        (double[] best, double least) = optimizer.Minimize(InWidths(start.Settings), evaluations);
        return new Guess(prior, new Hyperparameters(MultiplyBy(widths, best)), least);
    }

    [MethodImpl(Lanes.Hot)]
    private static double[] MultiplyBy(double[] factors, double[] values)
    {
        for (int i = 0; i < values.Length; i++)
            values[i] *= factors[i];
        return values;
    }

    private sealed record Guess(Prior Prior, Hyperparameters Settings, double Cost);
}
