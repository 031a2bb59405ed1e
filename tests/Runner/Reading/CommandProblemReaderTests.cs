using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class CommandProblemReaderTests : IDisposable
{
    private const string Everything = """
        name: bracket
        command: [python3, model.py, --fast]
        timeout: 60
        variables:
          - {name: width, min: 10, max: 50.5}
          - {name: ribs, type: integer, min: 1, max: 8}
          - {name: metal, values: [steel, 1.50]}
          - {name: coated, type: binary}
          - {name: order, length: 3}
        objectives: [mass, {name: stiffness, goal: maximise}]
        constraints: [{name: stress, max: 250}, {name: life, min: 2}, {name: gap, equals: 1, tolerance: 0.5}]
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Test]
    public void Every_kind_of_column_is_read()
    {
        Problem problem = Read(Everything).Problem;
        Assert.That(
            problem.Variables.Select(v => (v.Kind, v.Min, v.Max)),
            Is.EqualTo(
                new[]
                {
                    (VariableKind.Real, 10, 50.5),
                    (VariableKind.Integer, 1, 8),
                    (VariableKind.Choice, 0, 1),
                    (VariableKind.Binary, 0, 1),
                    (VariableKind.Permutation, 0.0, 2.0),
                }
            )
        );
        Assert.That(problem.Variables[2].Values[1], Is.EqualTo("1.50"));
        Assert.That((problem.Objectives[0].IsMaximized, problem.Objectives[1].IsMaximized), Is.EqualTo((false, true)));
        Assert.That(
            problem.Constraints.Select(c => (c.Min, c.Max)),
            Is.EqualTo(new[] { (double.NegativeInfinity, 250), (2, double.PositiveInfinity), (0.5, 1.5) })
        );
    }

    [Test]
    public void Its_definition_reads_back_as_the_same_problem()
    {
        DefinedProblem first = Read(Everything);
        Assert.That(
            Read(first.Definition.ToJsonString()).Definition.ToJsonString(),
            Is.EqualTo(first.Definition.ToJsonString())
        );
    }

    [Test]
    public void Its_identity_follows_its_files_and_not_its_timeout()
    {
        sandbox.Write("model.py", "abc");
        JsonObject identity = Read(Everything).Identity;
        Assert.That(
            identity["files"].ToJsonString(),
            Is.EqualTo("""{"model.py":"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}""")
        );
        Assert.That(
            Read(Everything.Replace("60", "5", StringComparison.Ordinal)).Identity.ToJsonString(),
            Is.EqualTo(identity.ToJsonString())
        );
    }

    [TestCase("steel", "mild steel, mild_steel", 7, "underscore")]
    [TestCase("python3, model.py", "no-such-program", 2, "on PATH")]
    [TestCase("python3, model.py", "./absent", 2, "experiment's folder")]
    [TestCase("python3, model.py", "model.py", 2, "[python3, model.py]")]
    [TestCase("python3, model.py", "./model.py", 2, "not executable")]
    [TestCase("[python3, model.py, --fast]", "python3 model.py", 2, "[python3, model.py]")]
    [TestCase("timeout: 60", "timeout: 0", 3, "above 0")]
    [TestCase("timeout", "timeuot", 3, "Did you mean 'timeout'")]
    [TestCase(", max: 50.5", "", 5, "has no 'max'")]
    [TestCase("min: 10", "min: 60", 5, "Swap them")]
    [TestCase("max: 8", "max: 8.5", 6, "whole number")]
    [TestCase("type: binary", "type: binary, min: 0", 8, "cannot have 'min'")]
    [TestCase("[mass,", "[ribs,", 10, "already used on line 6")]
    [TestCase(", tolerance: 0.5", "", 11, "'equals' with 'tolerance'")]
    public void A_mistake_is_refused_with_its_line_and_cure(string right, string wrong, int line, string cure)
    {
        sandbox.Write("model.py", "");
        var error = Assert.Throws<InputException>(() =>
            Read(Everything.Replace(right, wrong, StringComparison.Ordinal))
        );
        Assert.That(
            error.Message,
            Does.StartWith(FormattableString.Invariant($"study.yaml:{line}: ")).And.Contain(cure)
        );
    }

    private DefinedProblem Read(string text) =>
        CommandProblemReader.Read(YamlReader.Read("study.yaml", text).AsMap("it"), sandbox.Root, []);
}
