using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class VariableKindsTests : IDisposable
{
    private const string Columns = """
        variables:
          - {name: r, min: 100, max: 1e6, scale: log, unit: Ω}
          - {name: t, min: 1, max: 5, step: 0.1}
          - {name: d, type: ordered, values: [6, 8, 10, 16]}
          - {name: mix, type: shares, values: [sand, cement, water], total: 100}
          - {name: n, type: integer, min: 1, max: 1000, scale: log, count: 2}
          - {name: stock, values: [mild steel, Oak, OAK, 1.50]}
          - {name: heat, type: ordered, values: [low, high]}
        objectives: [{name: mass, max: 3, unit: kg}, {name: life, goal: maximize, min: 0}]
        constraints: [{name: wear, recorded: true}, {name: stress, max: 250, unit: MPa}]
        outputs: [noise, {name: temperature, unit: °C}]
        """;

    private const string Header = "r,t,d,sand,cement,water,n1,n2,stock,heat";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Test]
    public void The_keys_declare_what_the_library_does_and_read_back_from_a_manifest()
    {
        Problem declared = Problem.From(
            [
                Variable.Log("r", 100, 1e6).WithUnit("Ω"),
                Variable.Stepped("t", 1, 5, step: 0.1),
                Variable.Ordered("d", 6, 8, 10, 16),
                Variable.Shares("mix", ["sand", "cement", "water"], total: 100),
                Variable.Integer("n", 1, 1000).OnLogScale().Repeat(2),
                Variable.Choice("stock", "mild steel", "Oak", "OAK", "1.50"),
                Variable.Ordered("heat", "low", "high"),
            ],
            [Objective.Minimize("mass").AtMost(3).WithUnit("kg"), Objective.Maximize("life").AtLeast(0)],
            [
                Constraint.Recorded("wear"),
                Constraint.AtMost("stress", 250).WithUnit("MPa"),
                Constraint.Recorded("noise"),
                Constraint.Recorded("temperature").WithUnit("°C"),
            ],
            x => x
        );
        Problem stored = Read(ProblemColumns.ToJson(declared).ToJsonString());
        Assert.That(Describe(Read(Columns)), Is.EqualTo(Describe(declared)));
        Assert.That(Describe(stored), Is.EqualTo(Describe(declared)));
    }

    [Test]
    public void A_new_unit_keeps_the_stored_runs()
    {
        JsonObject IdentityOf(string columns) =>
            CommandProblemReader
                .Read(
                    YamlReader.Read("study.yaml", $"name: it\ncommand: [python3]\n{columns}").AsMap("it"),
                    sandbox.Root,
                    []
                )
                .Identity;
        Assert.That(JsonNode.DeepEquals(IdentityOf(Columns), IdentityOf(Columns.Replace("unit: kg", "unit: t"))));
        Assert.That(
            JsonNode.DeepEquals(IdentityOf(Columns), IdentityOf(Columns.Replace("max: 3", "max: 4"))),
            Is.False
        );
    }

    [TestCase("min: 100", "min: 0", 2, "no logarithm")]
    [TestCase("scale: log, unit", "scale: lg, unit", 2, "Did you mean 'log'")]
    [TestCase("step: 0.1", "step: 10", 3, "smaller step")]
    [TestCase("[6, 8,", "[6, 6,", 4, "twice")]
    [TestCase("[6, 8,", "['6,5', 8,", 4, "a comma in a number")]
    [TestCase("type: shares, ", "", 5, "cannot have 'total'")]
    [TestCase("count: 2", "step: 0.5", 6, "whole number")]
    [TestCase("max: 3", "max: 3, min: 4", 9, "some value can meet")]
    [TestCase("recorded: true", "recorded: true, max: 1", 10, "no limits")]
    [TestCase("[noise,", "[mass,", 11, "already used on line 9")]
    public void A_mistake_is_refused_with_its_line_and_cure(string right, string wrong, int line, string cure)
    {
        var error = Assert.Throws<InputException>(() => Read(Columns.Replace(right, wrong)));
        Assert.That(error.Message, Does.StartWith($"study.yaml:{line}: ").And.Contain(cure));
    }

    [TestCase("4700,2.6999999999999997,8,50,30,20,1,7,MILD  Steel,LOW", 0)]
    [TestCase("4700,2.700000047683716,8.0,50,30,20,1,7,mild_steel,low", 0)]
    [TestCase("4700,2.7,8,50,30,20,1,7,OAK,low", 2)]
    [TestCase("4700,2.7,8,50,30,20,1,7,1.5,low", 3)]
    public void A_design_is_read_through_rounding_and_respelling(string row, int stock) =>
        Assert.That(ReadDesign(Header, row), Is.EqualTo([4700, 2.7, 8, 50, 30, 20, 1, 7, stock, 0]));

    [Test]
    public void An_accent_may_be_a_character_of_its_own()
    {
        Variable resin = Variable.Choice("resin", "resine", "r\u00E9sine", "cre\u0300me");
        Assert.That(ChoiceText.Parse(resin, "Re\u0301sine", new Place("start.csv")), Is.EqualTo(1));
        Assert.That(ChoiceText.Parse(resin, "cr\u00E8me", new Place("start.csv")), Is.EqualTo(2));
    }

    [Test]
    public void Rounded_shares_are_scaled_to_their_total() =>
        Assert.That(
            ReadDesign(Header, "4700,2.7,8,33.3,33.3,33.3,1,7,Oak,low")[3..6],
            Is.All.EqualTo(100 / 3.0).Within(1e-12)
        );

    [Test]
    public void A_heading_may_have_a_unit() =>
        Assert.That(
            ReadDesign("T [mm],r (Ω),d,sand,cement,water,n1,n2,stock,heat", "2.7,4700,8,50,30,20,1,7,Oak,low")[..2],
            Is.EqualTo([4700, 2.7])
        );

    [TestCase("4700,2.74,8,50,30,20,1,7,Oak,low", "in steps of 0.1. The nearest is 2.7")]
    [TestCase("4700,2.7,9,50,30,20,1,7,Oak,low", "one of 6, 8, 10, 16")]
    [TestCase("4700,2.7,8,0.5,0.3,0.2,1,7,Oak,low", "sum to 1, but must sum to 100")]
    [TestCase("4700,2.7,8,50.5,30,19,1,7,Oak,low", "sum to 99.5")]
    [TestCase("4700,2.7,8,90,30,-20,1,7,Oak,low", "'water' is -20")]
    [TestCase("4700,2.7,8,50,30,20,1,7.5,Oak,low", "'n2' is 7.5")]
    [TestCase("4700,2.7,8,50,30,20,1,7,oak,low", "could be 'Oak' or 'OAK'")]
    public void A_design_that_is_not_valid_is_refused(string row, string reason) =>
        Assert.That(() => ReadDesign(Header, row), Throws.TypeOf<InputException>().With.Message.Contain(reason));

    [Test]
    public void Every_kind_reaches_a_simulator_and_comes_back_in_the_results()
    {
        sandbox.Write(
            "model.py",
            """
            import sys
            for line in sys.stdin:
                with open("asked", "a") as asked: asked.write(line)
                r, t, d, sand, cement, water, n1, n2, stock, heat = line.split()
                print(float(t) + (stock != "mild_steel"), t, 0, d, "nan", 2 * float(sand), flush=True)
            """
        );
        sandbox.Write("start.csv", $"{Header}\n4700,2.7,8,50,30,20,1,7,Mild Steel,HIGH\n");
        string problem = $"name: it\ncommand: [python3, -S, model.py]\nstart: start.csv\n{Columns}".Replace(
            "\n",
            "\n    "
        );
        sandbox.Write("study.yaml", $"evaluations: 200\npopulation: 10\nalgorithms: [nsga2]\nproblems:\n  - {problem}");
        sandbox.Run("run", "study.yaml", "--out", "out", "--jobs", "1").Succeeded();
        sandbox.Run("report", "out").Succeeded();

        Assert.That(sandbox.Read("asked"), Does.StartWith("4700 2.7 8 50 30 20 1 7 mild_steel high\n"));
        string[][] front = sandbox.Rows("out/fronts/it.csv");
        Assert.That(string.Join(',', front[0]), Does.StartWith($"mass,life,wear,stress,noise,temperature,{Header}"));
        Assert.That(front[1..].Select(row => Sandbox.Number(row[0])), Is.Not.Empty.And.All.AtMost(3));
        Assert.That(front[1..].Select(row => row[14]), Has.Some.EqualTo("mild steel"));
    }

    private static Problem Read(string text)
    {
        var columns = ColumnReader.Read(YamlReader.Read("study.yaml", text).AsMap("it"));
        return Problem.From(columns.Variables, columns.Objectives, columns.Constraints, x => x);
    }

    private static string[] Describe(Problem problem) =>
        [
            .. problem.Variables.Select(v =>
                $"{(v.Name, v.Kind, v.Min, v.Max, v.Step, v.IsLogScale, v.Count, v.Unit, v.IsUnordered)}"
            ),
            .. problem.Variables.Select(v => $"{string.Join(' ', v.Values)} {string.Join(' ', v.Numbers)}"),
            .. problem.Objectives.Select(o => $"{(o.Name, o.IsMaximized, o.Min, o.Max, o.Unit)}"),
            .. problem.Constraints.Select(c => $"{(c.Name, c.Min, c.Max, c.Unit)}"),
        ];

    private double[] ReadDesign(string header, string row)
    {
        sandbox.Write("start.csv", $"{header}\n{row}\n");
        return DesignFile.Read(sandbox.PathOf("start.csv"), Read(Columns).Space).Single();
    }
}
