namespace MoeaKit.Runner.Tests;

public sealed class OptimalSetCommandTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void The_points_go_to_standard_output_and_have_the_stated_hypervolume()
    {
        Outcome found = box.Run("optimal-set", "zdt1", "--points", "5", "-r", "11 11").Succeeded();
        Outcome measured = box.Pipe(found.Out, "hv", "-r", "11 11").Succeeded();
        Assert.That(found.Numbers, Has.Length.EqualTo(10));
        Assert.That(measured.Numbers[0], Is.EqualTo(120.5397291).Within(1e-7));
        Assert.That(found.Error.Trim(), Is.EqualTo($"hypervolume {measured.Out.Trim()}"));
    }

    [Test]
    public void Gradient_ascent_gives_statistics_and_names_the_usual_reference() =>
        Assert.That(
            box.Run("optimal-set", "dtlz2", "--points", "4", "--method", "gradient", "--starts", "7").Succeeded().Error,
            Does.Contain("\"1.1 1.1 1.1\"").And.Contain("over 7 starts: mean").And.Contain("upper quartile")
        );

    [Test]
    public void A_front_outside_the_reference_gives_no_points_and_says_why()
    {
        Outcome outcome = box.Run("optimal-set", "zdt2", "--points", "4", "-r", "0.5 0.5").Succeeded();
        Assert.That(outcome.Out, Is.Empty);
        Assert.That(outcome.Error, Does.Contain("inside the reference"));
    }

    [TestCase("zdt1", "--points 100")]
    [TestCase("dtlz2 --points 5 --objectives 4", "not 4")]
    [TestCase("dtlz7 --points 5", "front of dtlz7")]
    [TestCase("zdt1 --points 5 -r 1,1,1", "reference has 3")]
    [TestCase("zdt1 --points 5 --starts 3", "--method gradient")]
    public void Bad_usage_is_refused(string arguments, string reason) =>
        box.Run(["optimal-set", .. arguments.Split(' ')]).Refused(reason);
}
