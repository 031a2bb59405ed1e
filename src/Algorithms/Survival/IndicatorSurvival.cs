using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// IBEA's rule. A solution's loss is the sum over its rivals of exp(-ε / κ), where ε is how far the rival must move to
/// dominate it. Objectives are scaled to their ranges, so the largest ε, by which the paper divides, is 1. Fitness is
/// the order of loss.
/// </summary>
internal sealed class IndicatorSurvival(double kappa) : Survival
{
    public override Survivors Keep(
        IReadOnlyList<Solution> pool,
        int count,
        Problem problem,
        Random random,
        CancellationToken cancellationToken = default
    )
    {
        Solution[] kept = FeasibleFirst.Keep([.. pool], count, random, feasible =>
            Select(feasible, count, cancellationToken)
        );
        return new Survivors(kept, [.. Enumerable.Range(0, kept.Length).Select(place => (double)place)]);
    }

    private Solution[] Select(Solution[] pool, int count, CancellationToken cancellationToken)
    {
        // exp(-ε / κ) is the least ratio of these over the objectives, so no pair needs an exponential of its own.
        double[][] growth =
        [
            .. Enumerable
                .Range(0, pool[0].Minimized.Length)
                .Select(j =>
                {
                    Extent extent = Extent.Of(pool, j);
                    return Array.ConvertAll(pool, solution => Math.Exp(extent.Share(solution.Minimized[j]) / kappa));
                }),
        ];
        double[] loss = new double[pool.Length];
        double[] pressure = new double[pool.Length];
        void Press(int rival, int sign)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Array.Fill(pressure, double.MaxValue);
            foreach (double[] objective in growth)
            {
                double scale = 1 / objective[rival];
                for (int i = 0; i < pressure.Length; i++)
                    pressure[i] = double.MinNative(pressure[i], objective[i] * scale);
            }
            pressure[rival] = 0;
            for (int i = 0; i < loss.Length; i++)
                loss[i] += sign * pressure[i];
        }

        for (int rival = 0; rival < pool.Length; rival++)
            Press(rival, +1);
        for (int left = pool.Length; left > count; left--)
        {
            int worst = 0;
            for (int i = 1; i < loss.Length; i++)
                if (loss[i] > loss[worst])
                    worst = i;
            loss[worst] = double.NegativeInfinity;
            Press(worst, -1);
        }
        return
        [
            .. Enumerable
                .Range(0, pool.Length)
                .Where(i => double.IsFinite(loss[i]))
                .OrderBy(i => loss[i])
                .Select(i => pool[i]),
        ];
    }
}
