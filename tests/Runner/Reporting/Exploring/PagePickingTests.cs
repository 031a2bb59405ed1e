using System.Globalization;
using Microsoft.Playwright;
using MoeaKit.Core;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Reporting;
using static System.FormattableString;

namespace MoeaKit.Runner.Tests;

/// <summary>The page's script and Core each have the rules of picking, and must agree.</summary>
public sealed class PagePickingTests : IDisposable
{
    private const int Tables = 600;

    private const string PickInPage = """
        async tables => {
          const { Session } = await import('session.js');
          return tables.map(json => {
            const { choice, designs } = new Session(JSON.parse(json));
            return choice ? `${designs.columns[0].values[choice.row]} ${choice.rule}` : 'none';
          });
        }
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public async Task The_page_chooses_the_design_that_pick_does_on_random_tables()
    {
        var random = new Random(18);
        List<string> tables = [];
        List<string> expected = [];
        int penalized = 0;
        for (int i = 0; i < Tables; i++)
        {
            int objectives = random.Next(1, 6);
            string maximize = random.Next(3) == 0 ? "f1" : null;
            box.Write("t.csv", RandomTable(random, objectives, turnsFirst: maximize is not null));
            var choice = new ColumnChoice(Invariant($"2-{objectives + 1}"), maximize);
            var table = FrontTable.Read(box.PathOf("t.csv"), choice, new());
            Limit[] limits = [.. Enumerable.Range(0, random.Next(3)).Select(_ => RandomLimit(random, table))];
            double[] weights = random.Next(3) == 0 ? RandomWeights(random, objectives) : null;

            Picked picked = TryPick(table, limits, weights);
            penalized += picked?.Penalized > 0 ? 1 : 0;
            expected.Add(picked is null ? "none" : $"{table.Text(picked.Row, 0)} {RuleIn(picked.Reason)}");
            Exploration designs = FileDesigns.Read(box.PathOf("t.csv"), choice, new()).ToExploration("t", []);
            tables.Add(ExplorerJson.Of(designs with { Limits = limits, Weights = weights }, []));
        }

        new HtmlPage("test", "", "", []).Write(box.PathOf("page.html"));
        await using Browser browser = await Browser.StartAsync();
        IPage page = await browser.OpenAsync(box.PathOf("page.html"));
        Assert.That(await page.EvaluateAsync<string[]>(PickInPage, tables), Is.EqualTo(expected));
        Assert.That(
            expected.Select(answer => answer.Split(' ')[^1]).Distinct(),
            Is.EquivalentTo(new[] { "none", "only", "weights", "best", "knee", "balanced" })
        );
        Assert.That(penalized, Is.GreaterThan(20));
    }

    [Test]
    public async Task A_lucky_measurement_is_not_chosen_over_an_estimate_and_the_page_says_what_it_holds()
    {
        var designs = new Exploration
        {
            Name = "noisy",
            Columns = [new("loss", ColumnRole.Objective, [5, 1])],
            Objectives = [0],
            Statuses = [DesignStatus.Front, DesignStatus.Dominated],
            LeftOut = 1234,
            Command = [],
            IsEstimated = true,
        };
        ExplorerPage.Of("noisy", designs).Write(box.PathOf("page.html"));
        await using Browser browser = await Browser.StartAsync();
        IPage page = await browser.OpenAsync(box.PathOf("page.html"));

        await Assertions.Expect(page.Locator(".count")).ToHaveTextAsync("2 of 2 designs selected");
        await Assertions.Expect(page.Locator(".caveat")).ToContainTextAsync(["leaves out 1,234", "holds estimates"]);
        Assert.That(await page.ChosenAsync(), Is.EqualTo(new[] { "5" }));
    }

    /// <summary>Convex, flat and concave fronts, with ties, dominated and infeasible designs, and penalties.</summary>
    private static string RandomTable(Random random, int objectives, bool turnsFirst)
    {
        double power = random.GetItems([0.5, 1, 2], 1)[0];
        int digits = random.Next(2) == 0 ? 1 : 12;
        bool hasPenalties = random.Next(4) == 0;
        string Row(int id)
        {
            double[] direction = [.. Enumerable.Range(0, objectives).Select(_ => random.NextDouble())];
            double distance = random.Next(2) == 0 ? 1 : 1 + random.NextDouble();
            double[] point =
            [
                .. direction.Select(x => Math.Round(distance * Math.Pow(x / direction.Sum(), power), digits)),
            ];
            if (hasPenalties && random.Next(6) == 0)
                point[random.Next(objectives)] = 1e12;
            if (turnsFirst)
                point[0] = -point[0];
            string cells = string.Join(',', point.Select(value => value.ToString(CultureInfo.InvariantCulture)));
            string status = id > 0 && random.Next(10) == 0 ? "infeasible" : "ok";
            return Invariant($"{id},{cells},{random.Next(5)},{(random.Next(2) == 0 ? "tin" : "lead")},{status}");
        }

        string names = string.Join(',', Enumerable.Range(1, objectives).Select(j => Invariant($"f{j}")));
        IEnumerable<string> rows = Enumerable.Range(0, random.Next(1, 80)).Select(Row);
        return string.Join('\n', rows.Prepend($"id,{names},ribs,metal,status"));
    }

    private static Limit RandomLimit(Random random, FrontTable table)
    {
        int column = random.Next(1, table.Names.Length - 1);
        string relation = table.IsCategorical(column) ? "=" : random.GetItems(["<", "<=", "<=", "=", ">=", ">"], 1)[0];
        return Limit.Parse(table.Names[column] + relation + table.Text(random.Next(table.Count), column), table);
    }

    private static double[] RandomWeights(Random random, int objectives)
    {
        double[] weights = random.GetItems([0, 0.3, 1, 4], objectives);
        weights[random.Next(objectives)] = 2;
        return weights;
    }

    private static Picked TryPick(FrontTable table, Limit[] limits, double[] weights)
    {
        try
        {
            return Picker.Pick(table, limits, weights);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static string RuleIn(string reason) =>
        Array.Find(["only", "weights", "balanced", "knee", "best"], reason.Contains);
}
