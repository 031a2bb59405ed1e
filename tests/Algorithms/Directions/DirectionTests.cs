using MoeaKit.Core;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

public sealed class DirectionTests
{
    // The numbers of reference points in Deb and Jain's experiments.
    [TestCase(3, 12, 0, 91)]
    [TestCase(5, 6, 0, 210)]
    [TestCase(8, 3, 2, 156)]
    [TestCase(10, 3, 2, 275)]
    [TestCase(15, 2, 1, 135)]
    public void The_published_layouts_follow_from_their_sizes(int objectives, int outer, int inner, int count)
    {
        Assert.That(Layers.Within(objectives, count + 1), Is.EqualTo(new Layers(objectives, outer, inner)));
        Assert.That(
            new Nsga3 { Divisions = outer, InnerDivisions = inner }.PopulationSizeFor(new Dtlz2(objectives)),
            Is.EqualTo(count)
        );
    }

    [Test]
    public void Directions_differ_sum_to_one_and_fit_the_population() =>
        Pools.ForAll(random =>
        {
            int objectives = random.Next(2, 65);
            int population = random.Next(2, 200);
            Layers layers = Layers.Within(objectives, population);
            double[][] weights = layers.Weights();
            Assert.That(
                weights,
                Has.Length.EqualTo(layers.Count).And.Length.InRange(objectives, Math.Max(objectives, population))
            );
            Assert.That(weights.Max(weight => Math.Abs(weight.Sum() - 1)), Is.LessThan(1e-12));
            Assert.That(weights.DistinctBy(weight => string.Join(' ', weight)).Count(), Is.EqualTo(weights.Length));
        });

    [Test]
    public void The_inner_layer_is_halfway_to_the_centre() =>
        Assert.That(new Layers(3, 1, 1).Weights()[^1], Is.EqualTo([4 / 6.0, 1 / 6.0, 1 / 6.0]).Within(1e-15));

    [Test]
    public void Too_many_directions_are_refused([Values(10, 1_000_000)] int divisions) =>
        Assert.That(
            () => new Rvea { Divisions = divisions }.Validate(new Dtlz2(64)),
            Throws.ArgumentException.With.Property("ParamName").EqualTo("Divisions")
        );

    [Test]
    public void An_inner_layer_needs_an_outer_one() =>
        Assert.That(
            () => new Moead { InnerDivisions = 1 }.Validate(new Dtlz2(3)),
            Throws.ArgumentException.With.Property("ParamName").EqualTo("InnerDivisions")
        );

    [Test]
    public void The_plane_through_the_extremes_is_scaled_to_the_simplex()
    {
        // Less the ideal point (1, 0, 0), the first four lie on x / 2 + y / 30 + z / 400 = 1.
        Solution[] pool = Pools.Of([3, 0, 0], [1, 30, 0], [1, 0, 400], [2, 7.5, 100], [9, 90, 900]);
        Assert.That(
            new HyperplaneNormalization(3).Normalize(pool, nonDominated: 4)[3],
            Is.EqualTo([0.5, 0.25, 0.25]).Within(1e-12)
        );
    }

    [Test]
    public void Directions_that_crowd_around_an_axis_are_told_apart([Values(1e-3, 1e-9, 1e-12)] double slope)
    {
        ReferenceDirections directions = new([
            [0, 1],
            [slope, 1],
            [3 * slope, 1],
            [3 * slope, 1],
        ]);
        Assert.That(
            directions
                .Associate(
                    [
                        [0.8 * slope, 2],
                        [3.8 * slope, 2],
                        [4.2 * slope, 2],
                        [0, 0],
                    ],
                    default
                )
                .Select(place => place.Direction),
            Is.EqualTo([0, 1, 2, 0])
        );

        double narrow = Math.Atan(slope);
        double wide = Math.Atan(3 * slope) - narrow;
        Assert.That(
            directions.AnglesToNeighbors(default),
            Is.EqualTo([narrow, narrow, wide, wide]).Within(1e-4).Percent
        );
    }

    [Test]
    public void The_emptiest_niches_are_filled_first()
    {
        Solution[] pool = Pools.Of([0], [1], [2], [3], [4]);
        Solution[] admitted = Niches.Admit(pool.Zip([0, 1, 1, 1, 2]), members: [2, 0, 1], places: 3, new Random(1));
        Assert.That(Pools.Ids(admitted), Is.EqualTo(new long[] { 1, 2, 4 }));
    }
}
