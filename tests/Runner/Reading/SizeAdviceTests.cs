using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class SizeAdviceTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [TestCase(60, "nsga2, sms-mix", "population of 100, and makes nsga2, sms-mix only random search")]
    [TestCase(250, "nsga2", "little more than random search")]
    [TestCase(60, "{name: nsga2, population: 10}", "")]
    [TestCase(60, "random", "")]
    public void A_budget_of_under_three_generations_is_pointed_out(int budget, string algorithms, string advice)
    {
        Experiment experiment = ExperimentReaderTests.Read(
            $"evaluations: {budget}\nalgorithms: [{algorithms}]\nproblems: [zdt1]"
        );
        Assert.That(
            SizeAdvice.OnBudget(experiment.Problems[0]),
            advice.Length == 0 ? Is.Empty : Has.One.Contain(advice)
        );
    }

    [Test]
    public void A_run_says_that_its_budget_is_too_small_and_blames_no_reference_directions()
    {
        sandbox.Write(
            "Halved.cs",
            """
            using MoeaKit.Algorithms;
            using MoeaKit.Core;

            public sealed class Halved : GeneticAlgorithm
            {
                public override int PopulationSizeFor(Problem problem) => PopulationSize / 2;

                protected override Search CreateSearch(SearchContext context) =>
                    new GenerationalSearch(context, this, new CrowdingSurvival());
            }
            """
        );
        sandbox.Write("study.yaml", "evaluations: 60\nalgorithms: [{source: Halved.cs}]\nproblems: [bnh]");
        Outcome outcome = sandbox.Run("run", "study.yaml", "--out", "out").Succeeded();
        Assert.That(outcome.Error, Does.Contain("too small for a population of 50"));
        Assert.That(
            outcome.Out,
            Does.Contain("too small for a population of 50").And.Not.Contain("Reference directions")
        );
    }

    [Test]
    public void Running_out_of_memory_names_the_setting_to_lower()
    {
        sandbox.Environment["DOTNET_GCHeapHardLimit"] = "0x6000000";
        sandbox.Write(
            "study.yaml",
            "population: 100000\nalgorithms: [nsga2]\nproblems: [{name: zdt1, variables: 2000}]"
        );
        Outcome outcome = sandbox.Run("run", "study.yaml", "--out", "out", "--jobs", "1");
        Assert.That(outcome.Status, Is.EqualTo(1));
        Assert.That(
            outcome.Error,
            Does.Contain("out of memory. Lower 'population', which is 100,000").And.Not.Contain("   at ")
        );
    }
}
