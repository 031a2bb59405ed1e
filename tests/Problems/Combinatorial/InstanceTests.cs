using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>The figures are from a separate implementation of SplitMix64 and of both problems, in Python.</summary>
public class InstanceTests
{
    private static readonly double[] EveryThirdItem = [.. Enumerable.Range(0, 100).Select(i => i % 3 == 0 ? 1.0 : 0)];
    private static readonly double[] InOrder = [.. Enumerable.Range(0, 30).Select(i => (double)i)];

    [Test]
    public void The_default_knapsack_never_changes()
    {
        Solution packed = new Knapsack().At(EveryThirdItem);

        Assert.That(packed.Objectives, Is.EqualTo(new[] { 2012.0, 1784 }));
        Assert.That(packed.Constraints, Is.EqualTo(new[] { -999.5, -900 }));
        Assert.That(new Knapsack().Objectives.Select(objective => objective.IsMaximized), Is.All.True);
    }

    [Test]
    public void The_default_maps_never_change() =>
        Assert.That(new Tsp().ObjectivesAt(InOrder), Is.EqualTo(new[] { 14915.0, 14289 }));

    [Test]
    public void A_tour_is_as_long_from_any_start_and_in_either_direction() =>
        Assert.That(
            new Tsp(objectives: 3).ObjectivesAt([.. Enumerable.Reverse(InOrder[7..].Concat(InOrder[..7]))]),
            Is.EqualTo(new Tsp(objectives: 3).ObjectivesAt(InOrder))
        );

    [Test]
    public void Another_seed_gives_another_instance()
    {
        Assert.That(
            new Knapsack(seed: 2).ObjectivesAt(EveryThirdItem),
            Is.Not.EqualTo(new Knapsack().ObjectivesAt(EveryThirdItem))
        );
        Assert.That(new Tsp(seed: 2).ObjectivesAt(InOrder), Is.Not.EqualTo(new Tsp().ObjectivesAt(InOrder)));
    }
}
