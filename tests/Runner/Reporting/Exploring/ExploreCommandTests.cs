using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MoeaKit.Runner.Reporting;
using static System.FormattableString;

namespace MoeaKit.Runner.Tests;

public sealed class ExploreCommandTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void A_large_table_keeps_its_whole_front_and_a_sample_of_the_rest()
    {
        // Every tenth row is on the front.
        var rows = Enumerable.Range(0, 25_000).Select(i => Invariant($"{i} {25_000 - i + 2 * (i % 10)}"));
        box.Pipe(string.Join('\n', rows), "explore", "-").Succeeded();

        JsonNode data = DataIn("designs.html");
        double[] first = [.. data["columns"][0]["values"].AsArray().Select(value => (double)value)];
        int[] statuses = [.. data["statuses"].AsArray().Select(status => (int)status)];
        Assert.That((first.Length, (int)data["leftOut"]), Is.EqualTo((20_000, 5_000)));
        Assert.That(
            first.Where((_, i) => statuses[i] == 0),
            Is.EqualTo(Enumerable.Range(0, 2_500).Select(i => 10.0 * i))
        );
    }

    [Test]
    public void Optunas_parameters_are_the_variables_and_its_other_columns_labels()
    {
        box.Write(
            "t.csv",
            """
            number,values_0,values_1,params_rate,user_attrs_memory,state
            0,1,2,0.1,5,COMPLETE
            1,,,0.2,,FAIL
            2,,,0.3,,RUNNING
            """
        );
        box.Run("explore", "t.csv", "--out", "pages/t.htm").Succeeded();

        JsonNode data = DataIn("pages/t.htm");
        Assert.That(
            data["columns"].AsArray().Select(column => (string)column["role"]),
            Is.EqualTo(new[] { "label", "objective", "objective", "variable", "output", "label" })
        );
        Assert.That(data["statuses"].ToJsonString(), Is.EqualTo("[0,3]"));
    }

    [Test]
    public void A_table_with_nothing_feasible_can_still_be_explored()
    {
        box.Write("t.csv", "a,b,feasible\n1,2,no\n2,1,no\n");
        box.Run("explore", "t.csv").Succeeded();

        Assert.That(DataIn("t.html")["statuses"].ToJsonString(), Is.EqualTo("[2,2]"));
    }

    [Test]
    public void A_row_that_may_be_a_total_is_pointed_out()
    {
        box.Write("t.csv", "design,mass,gain\nA,1,2\nB,2,3\nTotal,3,5\n");

        Assert.That(
            box.Run("explore", "t.csv", "--maximize", "gain").Succeeded().Error,
            Does.Contain("taking the row 'Total' as a design")
        );
    }

    [Test]
    public void A_page_replaces_an_earlier_one_but_no_other_file_unasked()
    {
        box.Write("t.csv", "a,b\n1,2\n2,1\n");
        box.Write("t.html", "mine");
        box.Run("explore", "t.csv").Refused("t.html", "in the way", "--out");
        box.Run("explore", "t.csv", "--out", "./t.csv").Refused("would replace the table");
        box.Run("explore", "t.csv", "--out", ".").Refused("--out", "must name a file");
        box.Run("explore", "t.csv", "--limit", "c<1").Refused("--limit", "unknown column 'c'");
        Assert.That(box.Read("t.html"), Is.EqualTo("mine"));

        box.Run("explore", "t.csv", "--out", "t.html").Succeeded();
        box.Run("explore", "t.csv", "--weights", "b=2").Succeeded();
        Assert.That(DataIn("t.html")["weights"].ToJsonString(), Is.EqualTo("[1,2]"));
    }

    [Test]
    public void An_even_sample_spans_a_stream_of_any_length([Values(0, 7, 10, 19, 20, 21, 1000)] int length)
    {
        var sample = new EvenSample<int>(10);
        sample.Add(Enumerable.Range(0, length));

        int[] ends = [-1, .. sample.Items, length];
        Assert.That(sample.Items, Has.Length.EqualTo(Math.Min(length, 10)));
        Assert.That(ends.Zip(ends.Skip(1), (a, b) => b - a), Is.All.InRange(1, 1 + length / 5));
    }

    private JsonNode DataIn(string page) =>
        JsonNode.Parse(Regex.Match(box.Read(page), "application/json\">(.*?)</script>").Groups[1].Value);
}
