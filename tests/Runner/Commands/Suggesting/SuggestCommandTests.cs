using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

public sealed class SuggestCommandTests : IDisposable
{
    private const string Line = "known: trials.csv, variables: {name: x, min: 0, max: 10}, objectives: [f, g]";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void The_manuals_example_starts_a_workbook_and_goes_on_from_it()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/lab-trials.md"));
        box.Write("lab/coating.yaml", Regex.Match(page, "```yaml\n(.*?)```", RegexOptions.Singleline).Groups[1].Value);
        string[][] first = Suggest("lab/coating.yaml", "--count", "3", "--append");
        string[][] second = Suggest("lab/coating.yaml", "--count", "2");

        Assert.That(page, Does.Contain(string.Join(',', first[0])));
        Assert.That(
            first[1..].Concat(second[1..]).Select(row => string.Join(',', row)).ToArray(),
            Has.Length.EqualTo(5).And.Unique
        );
        string[] written = [.. Xlsx.Cells(box.PathOf("lab/trials.xlsx")).Values.Skip(5)];
        Assert.That(written, Is.EqualTo(first[1..].SelectMany(row => row[..3])));
    }

    [Test]
    public void Predictions_have_a_range_and_slips_are_named()
    {
        box.Write("lab.yaml", $"problems: {{name: line, {Line}}}");
        string rows = string.Concat(Enumerable.Range(0, 11).Select(x => $"{x},{2 * x},{100 - 3 * x}\n"));
        box.Write("trials.csv", $"x,f,g\n{rows}12,24,64\n2.5,5,\n,1,1\n");
        string before = box.Read("trials.csv");

        Outcome outcome = box.Run("suggest", "lab.yaml").Succeeded();
        double[] row = [.. outcome.Out.Split('\n')[1].Split(',').Select(Sandbox.Number)];
        Assert.That(outcome.Out, Does.StartWith("x,f predicted,f low,f high,g predicted,g low,g high\n"));
        Assert.That(new[] { row[1], row[4] }, Is.EqualTo(new[] { 2 * row[0], 100 - 3 * row[0] }).Within(0.2));
        Assert.That(new[] { row[2], row[1], row[3], row[5], row[4], row[6] }, Is.Ordered);
        Assert.That(
            outcome.Error,
            Does.Contain("trials.csv:13: 'x' is 12")
                .And.Contain("trials.csv:14: 'g' is empty")
                .And.Contain("trials.csv:15: 'x' is empty")
        );
        Assert.That(box.Read("trials.csv"), Is.EqualTo(before));
    }

    [Test]
    public void A_space_that_is_used_up_is_said_to_be()
    {
        box.Write("lab.yaml", "problems: {name: p, known: t.csv, variables: {name: v, values: [a, b]}, objectives: f}");
        box.Write("t.csv", "v,f\na,1\n");
        Assert.That(
            box.Run("suggest", "lab.yaml", "--count", "3", "--append").Succeeded().Error,
            Does.Contain("Only 1 design is left")
        );
        Assert.That(box.Run("suggest", "lab.yaml", "--append").Succeeded().Error, Does.Contain("nothing is left"));
        Assert.That(box.Read("t.csv"), Is.EqualTo("v,f\na,1\nb,\n"));
    }

    [Test]
    public void Starting_designs_come_first_unless_they_have_been_tried()
    {
        box.Write("lab.yaml", $"problems: {{name: line, {Line}, start: [[1], [2.34567], [3]]}}");
        box.Write("trials.csv", "x,f,g\n1,2,3\n");
        string[] suggested = [.. Suggest("lab.yaml", "--count", "3")[1..].Select(row => row[0])];
        Assert.That(suggested[..2], Is.EqualTo(new[] { "2.34567", "3" }));
        Assert.That(suggested.Append("1"), Is.Unique);
    }

    [TestCase("suggest", "{name: p, variables: {name: v, values: [a, b]}, objectives: f}", "a 'known' table")]
    [TestCase("run", $"{{name: line, {Line}}}", "moeakit suggest lab.yaml")]
    [TestCase("suggest", "zdt1", "'known: trials.xlsx'")]
    [TestCase("suggest", $"[{{name: a, {Line}}}, {{name: b, {Line}}}]", "--problem")]
    [TestCase(
        "suggest",
        "{name: p, known: t.csv, variables: {name: o, type: permutation, length: 3}, objectives: f}",
        "'o'"
    )]
    public void What_cannot_be_done_is_refused_with_the_cure(string command, string problems, string cure)
    {
        box.Write("lab.yaml", $"problems: {problems}");
        box.Run(command, "lab.yaml").Refused(cure);
        Assert.That(Directory.GetFileSystemEntries(box.Root), Has.Length.EqualTo(1));
    }

    private string[][] Suggest(params string[] arguments)
    {
        string printed = box.Run(["suggest", .. arguments]).Succeeded().Out;
        return [.. printed.TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
    }
}
