namespace MoeaKit.Runner.Tests;

public sealed class MeasureCommandTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void Each_set_gets_a_row_and_an_undefined_score_an_empty_cell()
    {
        box.Write("front.txt", "0 0\n");
        box.Write("a.txt", "3 4\n\n-3 4\n6 8\n");
        Outcome outcome = box.Run(
                "measure",
                "a.txt",
                "--front",
                "front.txt",
                "--indicators",
                "GD,igd,IGD+,epsilon,spacing"
            )
            .Succeeded();
        Assert.That(
            outcome.Out,
            Is.EqualTo("file,set,gd,igd,igd-plus,epsilon,spacing\na.txt,1,5,5,5,4,\na.txt,2,7.5,5,4,4,0\n")
        );
        Assert.That(outcome.Error, Does.Contain("a.txt, set 1: spacing is missing"));
    }

    [Test]
    public void Maximised_objectives_apply_to_the_true_front_too()
    {
        box.Write("front.txt", "0 10\n");
        Assert.That(
            Scores(
                "3 6\n",
                "--front",
                "front.txt",
                "--maximize",
                "2",
                "-r",
                "5 0",
                "--indicators",
                "igd-plus,epsilon,hv"
            ),
            Is.EqualTo(new[] { 5.0, 4, 12 })
        );
    }

    [Test]
    public void A_benchmark_gives_its_true_front_and_reference_in_the_files_objectives()
    {
        double[] scores = Scores("0 0 0 2\n0 0 0 1\n", "--problem", "dtlz2", "--indicators", "gd,hv");
        Assert.That(scores, Is.EqualTo(new[] { 0.5, 1.1 * 1.1 * 1.1 * 0.1 }).Within(1e-9));
    }

    [Test]
    public void Normalising_uses_one_scale_for_all_the_sets() =>
        Assert.That(
            Scores("0 100\n\n10 0\n\n5 50\n", "--normalize"),
            Is.EqualTo(new[] { 0.11, 0.11, 0.36 }).Within(1e-12)
        );

    [TestCase("--indicators gd", "--problem NAME or --front FILE")]
    [TestCase("--indicators igdd", "Did you mean 'igd'?")]
    [TestCase("--problem zdt1", "--columns")]
    [TestCase("--columns 1,4", "there are 3 columns")]
    public void Bad_usage_is_refused_with_its_cure(string flags, string expected)
    {
        box.Write("a.txt", "1 2 3\n");
        box.Run(["measure", "a.txt", .. flags.Split(' ')]).Refused(expected);
    }

    private double[] Scores(string input, params string[] flags) =>
        [
            .. box.Pipe(input, ["measure", .. flags])
                .Succeeded()
                .Out.TrimEnd()
                .Split('\n')[1..]
                .SelectMany(line => line.Split(',')[2..])
                .Select(Sandbox.Number),
        ];
}
