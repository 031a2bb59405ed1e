using CsCheck;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Methods;

[TestFixture(HypervolumeMethod.Auto)]
[TestFixture(HypervolumeMethod.Wfg)]
[TestFixture(HypervolumeMethod.Hso)]
[TestFixture(HypervolumeMethod.Iwfg)]
public class AccuracyTests(HypervolumeMethod method)
{
    private readonly HypervolumeOptions options = new() { Method = method };

    [TestCaseSource(typeof(KnownCase), nameof(KnownCase.All))]
    public void Known_cases_are_met(KnownCase known)
    {
        if (method == HypervolumeMethod.Hso && known.Name == "sphere, 24 objectives")
            Assert.Ignore("HSO is exponential in the objectives, and needs tens of seconds for this set.");
        AssertAnswers(PointSet.From(known.Points), known.Reference, options, known.Hypervolume, known.Contributions);
    }

    [TestCase(1, 3, 30, 300)]
    [TestCase(4, 7, 12, 100)]
    public void Awkward_sets_agree_with_the_oracle(
        int minObjectives,
        int maxObjectives,
        int maxPoints,
        int iterations
    ) =>
        AwkwardSets
            .Of(minObjectives, maxObjectives, maxPoints)
            .Check(iterations, set =>
                AssertAnswers(
                    set.Points,
                    set.Reference,
                    options,
                    ExactOracle.Volume(set.Rows, set.Reference),
                    ExactOracle.Contributions(set.Rows, set.Reference)
                )
            );

    [Test]
    public void Maximised_objectives_and_points_outside_the_reference_agree_with_the_oracle() =>
        AwkwardSets
            .Of(1, 5, 12)
            .Check(150, set =>
            {
                double[] tight = [.. set.Reference.Select(r => Math.Floor(r * 6) / 8)];
                static double[] Mirrored(double[] row) => [.. row.Select((x, j) => j % 2 == 0 ? -x : x)];
                HypervolumeOptions mixed = options with { Maximize = [.. tight.Select((_, j) => j % 2 == 0)] };

                AssertAnswers(
                    PointSet.From(set.Rows.Select(Mirrored)),
                    Mirrored(tight),
                    mixed,
                    ExactOracle.Volume(set.Rows, tight),
                    ExactOracle.Contributions(set.Rows, tight)
                );
            });

    [Test]
    public void Ignoring_dominated_points_is_the_same_as_leaving_them_out() =>
        AwkwardSets
            .Of(1, 5, 12)
            .Check(150, set =>
            {
                double[] tight = [.. set.Reference.Select(r => Math.Floor(r * 7) / 8)];
                bool Dominated(double[] row) =>
                    set.Rows.Any(other =>
                        !other.SequenceEqual(row) && other.Zip(row).All(pair => pair.First <= pair.Second)
                    );
                double[][] without = [.. set.Rows.Select(row => Dominated(row) ? tight : row)];

                AssertAnswers(
                    set.Points,
                    tight,
                    options with
                    {
                        IgnoreDominated = true,
                    },
                    ExactOracle.Volume(without, tight),
                    ExactOracle.Contributions(without, tight)
                );
            });

    [Test]
    public void The_first_of_equal_least_contributors_wins() =>
        Gen.Select(Gen.Int[1, 5], Gen.Int[1, 10])
            .SelectMany(AwkwardSets.Grid)
            .Check(200, set =>
            {
                double[] reference = [.. set.Reference.Select((r, j) => j == 0 ? r - 1 : r)];
                double[] exact = ExactOracle.Contributions(set.Rows, reference);

                Assert.That(
                    Hypervolume.LeastContributor(set.Points, reference, options),
                    Is.EqualTo(new Contributor(Array.IndexOf(exact, exact.Min()), exact.Min()))
                );
            });

    private void AssertAnswers(
        PointSet points,
        double[] reference,
        HypervolumeOptions chosen,
        double volume,
        double[] contributions
    )
    {
        // The named methods subtract, so their errors are a share of the whole volume. A zero is exact in all of them.
        double Tolerance(double contribution) =>
            method == HypervolumeMethod.Auto || contribution == 0 ? 1e-9 * contribution : 1e-12 * volume;

        Assert.That(Hypervolume.Of(points, reference, chosen), Is.EqualTo(volume).Within(1e-12 * volume), "volume");

        double[] actual = Hypervolume.Contributions(points, reference, chosen);
        Assert.That(actual, Has.Length.EqualTo(contributions.Length));
        for (int i = 0; i < actual.Length; i++)
            Assert.That(
                actual[i],
                Is.EqualTo(contributions[i]).Within(Tolerance(contributions[i])),
                $"contribution {i}"
            );

        Contributor least = Hypervolume.LeastContributor(points, reference, chosen);
        double smallest = contributions.Min();
        double slack = Tolerance(contributions[least.Index]);
        Assert.That(contributions[least.Index], Is.EqualTo(smallest).Within(slack), "least contributor");
        Assert.That(least.Contribution, Is.EqualTo(smallest).Within(slack), "least contribution");
    }
}
