using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public sealed class HypervolumeSelectionTests
{
    [Test]
    public void A_tracked_front_loses_what_a_fresh_search_would_remove(
        [Values(2, 3, 5)] int objectives,
        [Values] bool fixedReference
    )
    {
        var random = new Random(objectives);
        double[]? limit = fixedReference ? [.. Enumerable.Repeat(0.9, objectives)] : null;
        var tracked = new TrackedFront(new SelectionFrame(objectives, limit), (reference, _) =>
            new ExactContributors(reference)
        );
        List<Solution> front = [];
        foreach (Solution child in Pools.Sphere(random, 600, objectives))
        {
            front.Add(child);
            if (front.Count < 12)
                continue;
            double[] reference =
                limit is not null && 2 * front.Count(s => s.Minimized.Max() < 0.9) >= front.Count
                    ? limit
                    :
                    [
                        .. Enumerable
                            .Range(0, objectives)
                            .Select(j => 2 * front.Max(s => s.Minimized[j]) - front.Min(s => s.Minimized[j])),
                    ];
            double[] contributions = Hypervolume.Contributions(Solution.PointsOf(front), reference);
            int least = tracked.LeastContributor([.. front], random, CancellationToken.None);
            Assert.That(contributions[least], Is.EqualTo(contributions.Min()).Within(1e-7).Percent);
            front.RemoveAt(random.Next(2) == 0 ? least : random.Next(front.Count));
        }
    }

    [Test]
    public void A_method_that_cannot_take_the_population_is_refused() =>
        Assert.That(
            () =>
                new SmsEmoa { Method = HypervolumeMethod.InclusionExclusion }.Optimize(new Corner(), evaluations: 200),
            Throws.ArgumentException.With.Property(nameof(ArgumentException.ParamName)).EqualTo("Method")
        );

    [Test]
    public void Monte_carlo_selection_follows_the_seed_and_the_samples()
    {
        static long[] Run(int samples) =>
            [
                .. new SmsEmoa
                {
                    Method = HypervolumeMethod.MonteCarlo,
                    Samples = samples,
                    PopulationSize = 10,
                }
                    .Optimize(new Corner(), evaluations: 200, seed: 1)
                    .Front.Select(s => s.Id),
            ];
        long[] first = Run(500);
        Assert.That(Run(500), Is.EqualTo(first));
        Assert.That(Run(20), Is.Not.EqualTo(first));
    }

    [Test]
    public void Rays_estimate_a_contribution([Values(1, 2, 5, 10)] int objectives)
    {
        double[] point = new double[objectives];
        double[] reference = [.. point.Select(_ => 2.0)];
        double[] rival = [.. point.Select(_ => 0.25)];
        var rays = new Rays(objectives, 100_000, new Random(1));
        var lengths = new System.Numerics.Vector<float>[rays.Vectors];
        Array.Fill(lengths, new(float.MaxValue));
        rays.StopAtReference(lengths, point, reference);
        rays.StopAtRival(lengths, point, rival);
        Assert.That(
            Math.Exp(rays.LogVolume(lengths)),
            Is.EqualTo(Math.Pow(2, objectives) - Math.Pow(1.75, objectives)).Within(2).Percent
        );
    }

    [Test]
    public void Updated_estimates_choose_as_fresh_ones_do([Values(2, 6)] int objectives)
    {
        var random = new Random(objectives);
        var rays = new Rays(objectives, 64, random);
        double[] reference = [.. Enumerable.Repeat(2.0, objectives)];
        var updated = new SampledContributors(reference, rays);
        List<(int Id, Solution Member)> members = [];
        foreach (Solution child in Pools.Sphere(random, 200, objectives))
        {
            members.Add((updated.Add(child.Minimized.AsSpan()), child));
            if (members.Count < 12)
                continue;
            reference[random.Next(objectives)] = 1.1 + random.NextDouble();
            updated.MoveReference(reference);
            var fresh = new SampledContributors(reference, rays);
            foreach ((_, Solution member) in members)
                fresh.Add(member.Minimized.AsSpan());
            int least = fresh.Least(null, default);
            int leaver = random.Next(2) == 0 ? least : random.Next(members.Count);
            Assert.That(updated.Least(null, default), Is.EqualTo(members[least].Id));
            updated.Remove(members[leaver].Id, default);
            members.RemoveAt(leaver);
        }
    }

    [Test]
    public void Monte_carlo_selection_converges_in_ten_objectives_where_crowding_does_not([Values] bool steady)
    {
        var dtlz2 = new Formula(
            Formula.Reals(19),
            Enumerable.Range(0, 10).Select(j => Objective.Minimize($"f{j}")),
            (x, f, _) =>
            {
                double radius = 1;
                foreach (double value in x[9..])
                    radius += (value - 0.5) * (value - 0.5);
                for (int j = 0; j < 9; j++)
                    (f[j], radius) = (radius * Math.Sin(x[j] * Math.PI / 2), radius * Math.Cos(x[j] * Math.PI / 2));
                f[9] = radius;
            }
        );
        double Volume(Algorithm algorithm) =>
            Hypervolume.Of(Solution.PointsOf(algorithm.Optimize(dtlz2, 4_000).Front), [.. Enumerable.Repeat(1.1, 10)]);
        Algorithm sampling = steady
            ? new SmsEmoa { Method = HypervolumeMethod.MonteCarlo, PopulationSize = 30 }
            : new HvEa { Method = HypervolumeMethod.MonteCarlo, PopulationSize = 30 };

        // The ten corners of the front alone cover 1.1^10 - 1, which is 1.59.
        Assert.That(
            Volume(sampling),
            Is.GreaterThan(1.59).And.GreaterThan(2 * Volume(new Nsga2 { PopulationSize = 30 }))
        );
    }

    [Test]
    public void More_rays_than_memory_can_hold_are_refused() =>
        Assert.That(
            () => new HvEa { Method = HypervolumeMethod.MonteCarlo, Samples = int.MaxValue }.Validate(new Corner()),
            Throws.ArgumentException.With.Property(nameof(ArgumentException.ParamName)).EqualTo("Samples")
        );

    [Test]
    public void A_large_front_is_cut_as_fresh_searches_would_cut_it([Values(3, 5)] int objectives)
    {
        var random = new Random(objectives);
        double[] reference = [.. Enumerable.Repeat(1.5, objectives)];
        var set = new ExactContributors(reference);
        List<(int Id, Solution Member)> members = [];
        foreach (Solution child in Pools.Sphere(random, 300, objectives))
        {
            members.Add((set.Add(child.Minimized.AsSpan()), child));
            if (members.Count < 80)
                continue;
            for (int removals = random.Next(1, 4); removals > 0; removals--)
            {
                int least = Hypervolume
                    .LeastContributor(Solution.PointsOf([.. members.Select(each => each.Member)]), reference)
                    .Index;
                Assert.That(set.Least(null, default), Is.EqualTo(members[least].Id));
                set.Remove(members[least].Id, default);
                members.RemoveAt(least);
            }
        }
    }

    private sealed class Corner()
        : Problem(
            [Variable.Real("x", 0, 1), Variable.Real("y", 0, 1)],
            [Objective.Minimize("a"), Objective.Minimize("b"), Objective.Minimize("c")]
        )
    {
        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            (objectives[0], objectives[1], objectives[2]) = (x[0], x[1], 2 - x[0] - x[1]);
    }
}
