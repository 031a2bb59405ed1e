namespace MoeaKit.Runner.Tests;

public sealed class HvCommandTests : IDisposable
{
    // The example of Li et al., whose answers come from exact arithmetic.
    private const string SixPoints = "1 8 7\n2 6 3\n4 5 8\n5 2 5\n7 3 2\n10 1 9\n";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [TestCase("-r 2 2", "in quotes")]
    [TestCase("--ref 2,2", "Did you mean '--reference'?")]
    public void A_reference_that_is_mistyped_gets_its_cure(string flags, string cure) =>
        box.Run(["hv", .. flags.Split(' ')]).Refused(cure);

    [Test]
    public void Every_method_prints_the_volume_as_a_bare_number(
        [Values("auto", "WFG", "hso", "iwfg", "ihso", "lebmeasure", "inclusion-exclusion", "slicing")] string method
    ) =>
        Assert.That(
            box.Pipe(SixPoints, "hv", "-r", "12 12 12", "--method", method).Succeeded().Out,
            Is.EqualTo("841\n")
        );

    [Test]
    public void Contributions_come_in_input_order_with_a_blank_line_between_sets() =>
        Assert.That(
            box.Pipe(SixPoints + "#\n11 11 10\n", "hv", "-r", "12 12 12", "-c").Succeeded().Out,
            Is.EqualTo("20\n118\n4\n77\n75\n6\n\n2\n")
        );

    [Test]
    public void The_least_contributor_is_counted_from_one() =>
        Assert.That(box.Pipe(SixPoints, "hv", "-r", "12,12,12", "--least").Succeeded().Out, Is.EqualTo("3 4\n"));

    [Test]
    public void Wildcards_are_expanded_where_no_shell_has_done_it()
    {
        box.Write("runs/b/front.txt", "1 1\n");
        box.Write("runs/a/front.txt", "2 2\n");
        box.Write("runs/c/other.txt", "0 0\n");

        Assert.That(
            box.Run("hv", "r?ns/*/front.txt", "runs/c/*", "-r", "3 3").Succeeded().Out,
            Is.EqualTo("1\n4\n9\n")
        );
        box.Run("hv", "runs/*/none.txt").Refused("runs/*/none.txt", "no such file");
    }

    [Test]
    public void A_reference_may_be_negative() =>
        Assert.That(box.Pipe("-3 -4\n", "hv", "-r", "-1 -1").Succeeded().Out, Is.EqualTo("6\n"));

    [Test]
    public void Without_a_reference_one_is_taken_over_all_the_sets_and_named()
    {
        box.Write("a.txt", "0 10\n");
        box.Write("b.txt", "20 0\n");
        Outcome outcome = box.Run("hv", "a.txt", "b.txt").Succeeded();
        Assert.That(outcome.Numbers, Is.EqualTo(new[] { 22.0 * 1, 2 * 11 }));
        Assert.That(outcome.Error, Does.Contain("22 11"));
    }

    [TestCase("-u", "1 2\n\n2 1\n", "3\n")]
    [TestCase("-c", "1 1\n2 2\n", "3\n0\n")]
    [TestCase("-c --ignore-dominated", "1 1\n2 2\n", "4\n0\n")]
    [TestCase("--select 1", "0 2.5\n1 1\n2.5 0\n\n2 2\n", "1 1\n\n2 2\n")]
    [TestCase("--maximize all", "5 7\n", "8\n")]
    [TestCase("--maximize 2", "1 7\n", "8\n")]
    [TestCase("--columns 3,1 --maximize 1", "1 0 8\n", "10\n")]
    [TestCase("--columns Cost,gain --maximize gain", "id,gain,cost\nx,7,1\n", "8\n")]
    public void A_flag_changes_the_answer(string flags, string input, string expected) =>
        Assert.That(box.Pipe(input, ["hv", "-r", "3 3", .. flags.Split(' ')]).Succeeded().Out, Is.EqualTo(expected));

    [Test]
    public void Without_a_reference_a_maximised_objective_gets_one_below_it() =>
        Assert.That(box.Pipe("0 10\n10 20\n", "hv", "--maximize", "2").Succeeded().Error, Does.Contain("\"11 9\""));

    [Test]
    public void When_every_point_is_outside_it_prints_zero_and_names_the_objective()
    {
        Outcome outcome = box.Pipe("mass,cost\n1,1200\n0.5,1300\n", "hv", "-r", "1.1 1.1").Succeeded();
        Assert.That(outcome.Out, Is.EqualTo("0\n"));
        Assert.That(outcome.Error, Does.Contain("'cost' is 1200 at best and the reference is 1.1. Raise it"));
    }

    [Test]
    public void Some_points_outside_get_a_warning() =>
        Assert.That(box.Pipe("1 1\n0 9\n", "hv", "-r", "3 3").Succeeded().Error, Does.Contain("1 of 2 points"));

    [Test]
    public void An_estimate_is_seeded_and_says_that_it_is_one()
    {
        Outcome Estimate(string seed) =>
            box.Pipe(SixPoints, "hv", "-r", "12 12 12", "--method", "monte-carlo", "--samples", "1e5", "--seed", seed)
                .Succeeded();
        Outcome first = Estimate("1");
        Assert.That(first.Numbers.Single(), Is.EqualTo(841).Within(2).Percent);
        Assert.That(first.Error, Does.Contain("standard error"));
        Assert.That(Estimate("1").Out, Is.EqualTo(first.Out).And.Not.EqualTo(Estimate("2").Out));
    }

    [Test]
    public void A_method_that_cannot_do_the_job_names_those_that_can() =>
        box.Pipe("1 1 1 1\n", "hv", "-r", "2 2 2 2", "--method", "slicing").Refused("auto", "wfg");

    [Test]
    public void A_long_computation_suggests_an_estimate_and_can_be_interrupted()
    {
        var random = new Random(1);
        box.Write(
            "hard.txt",
            string.Join(
                '\n',
                Enumerable
                    .Range(0, 500)
                    .Select(_ => string.Join(' ', Enumerable.Range(0, 20).Select(_ => random.Next(1000))))
            )
        );
        var process = box.Start("hv", "hard.txt", "-r", string.Join(' ', Enumerable.Repeat(1000, 20)), "--jobs", "1");
        Assert.That(
            process.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)).Result,
            Does.Contain("--method monte-carlo")
        );
        Sandbox.Signal(process, "TERM");
        Assert.That(Sandbox.Finish(process).Status, Is.EqualTo(130));
    }

    [TestCase("1 2\n3\n", "5 5", "points.txt:2")]
    [TestCase("1 2\n3 four\n", "5 5", "points.txt:2")]
    [TestCase("1 2\nnan 1\n", "5 5", "points.txt:2")]
    [TestCase("# nothing\n", "5 5", "no points")]
    [TestCase("1 2\n", "5 5 5", "3 values")]
    [TestCase("1 2\n", "5 five", "'five'")]
    public void Bad_input_is_refused_with_its_place(string points, string reference, string expected)
    {
        box.Write("points.txt", points);
        box.Run("hv", "points.txt", "-r", reference).Refused(expected);
    }

    [TestCase("hv missing.txt", "missing.txt: there is no such file")]
    [TestCase("hv --metod wfg", "Did you mean '--method'?")]
    [TestCase("hv --method wgf", "Did you mean 'wfg'?")]
    [TestCase("hv -c --least", "Choose one")]
    [TestCase("rnu x.yaml", "Did you mean 'run'?")]
    [TestCase("run", "moeakit run --help")]
    [TestCase("run x.yaml --jobs 0", "from 1 to")]
    public void Bad_usage_is_refused_with_its_cure(string line, string expected) =>
        box.Run(line.Split(' ')).Refused(expected);
}
