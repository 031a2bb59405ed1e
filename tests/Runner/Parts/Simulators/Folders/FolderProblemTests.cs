using System.Text;
using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using Serilog.Core;

namespace MoeaKit.Runner.Tests;

/// <summary>Single evaluations, with a shell script for the solver.</summary>
[Platform(Exclude = "Win")]
[System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
public sealed class FolderProblemTests : IDisposable
{
    private const string Kept = "run/folders/7";

    private const string Problem = """
        name: model
        command: [sh, solver.sh]
        folder:
          templates: [deck.in]
          keep: all
        variables:
          - {name: x, min: 0, max: 9}
        objectives: [f, g]
        """;

    private readonly Sandbox box = new();

    public FolderProblemTests()
    {
        box.Write("case/deck.in", "f = {{x}}\ng = 2\n");
        box.Write("case/solver.sh", "cat deck.in");
    }

    public void Dispose() => box.Dispose();

    [Test, SetCulture("de-DE")]
    public void Every_kind_of_value_reaches_the_templates_the_arguments_and_the_design_file_as_text()
    {
        const string Choice = "$(a) \"b\" {{x}}; c";
        box.Write(
            "case/deck.in",
            "{{x}} {{ x:.2e }} {{{x}}*2} {{evaluation:03d}} {{order}} {{order2}} {{1, 2}} {{'{{'}}x}} {{c}}"
        );
        box.Write("case/solver.sh", "printf %s \"$1\" > argument; echo f = 1 g = 2");
        string problem = Problem
            .Replace("solver.sh]", "solver.sh, '-c={{c}}']")
            .Replace("max: 9}", $"max: 9}}\n  - {{name: c, values: [a, '{Choice}']}}\n  - {{name: order, length: 2}}");

        Assert.That(Evaluate(problem, 1.25, 1, 1, 0).Error, Is.Null);
        Assert.That(
            box.Read($"{Kept}/deck.in"),
            Is.EqualTo("1.25 1.25e+00 {1.25*2} 007 1 0 0 {{1, 2}} {{x}} " + Choice)
        );
        Assert.That(box.Read($"{Kept}/argument"), Is.EqualTo("-c=" + Choice));
        JsonObject design = new()
        {
            ["x"] = 1.25,
            ["c"] = Choice,
            ["order1"] = 1,
            ["order2"] = 0,
        };
        Assert.That(JsonNode.Parse(box.Read($"{Kept}/design.json")).ToJsonString(), Is.EqualTo(design.ToJsonString()));
    }

    [Test]
    public void A_template_keeps_its_encoding_and_line_ends(
        [Values("utf-8", "utf-16", "utf-16BE", "latin1")] string name,
        [Values] bool hasMark
    )
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Bytes(string value) =>
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"t °C\r\nx {value}\nµ\r")];
        File.WriteAllBytes(box.PathOf("case/deck.in"), Bytes("{{x}}"));
        Evaluate(Problem, 1.5);
        Assert.That(File.ReadAllBytes(box.PathOf($"{Kept}/deck.in")), Is.EqualTo(Bytes("1.5")));
    }

    [Test]
    public void A_program_that_is_a_template_is_run_with_its_values_filled_in()
    {
        box.Write("case/run", "#!/bin/sh\necho f = {{x}} g = 2\n");
        File.SetUnixFileMode(box.PathOf("case/run"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        string problem = Problem.Replace("sh, solver.sh", "./run").Replace("deck.in", "run");
        Assert.That(Evaluate(problem, 3).Objectives, Is.EqualTo(new[] { 3.0, 2 }));
    }

    [Test]
    public void A_script_finds_its_modules_and_may_read_the_design_file_alone()
    {
        box.Write("case/physics.py", "G = 9");
        box.Write(
            "case/model.py",
            "import json, physics\nprint(json.dumps({'f': json.load(open('design.json'))['x'], 'g': physics.G}))"
        );
        string problem = Problem.Replace("sh, solver.sh", "python3, -S, model.py").Replace("[deck.in]", "[]");
        Assert.That(Evaluate(problem, 3).Objectives, Is.EqualTo(new[] { 3.0, 9 }));
    }

    [Test]
    public void Files_from_outside_and_behind_links_are_copies_and_nothing_is_removed_through_a_link()
    {
        box.Write("library/parts/f.txt", "f = {{x}}");
        box.Write("precious/g.txt", "g = 2");
        File.CreateSymbolicLink(box.PathOf("library/g.txt"), "../precious/g.txt");
        box.Write(
            "case/solver.sh",
            $"""
            cat library/parts/f.txt; echo; cat library/g.txt
            echo spoilt > library/g.txt
            ln -s '{box.PathOf("precious")}' out
            chmod 500 library
            """
        );
        string problem = Problem
            .Replace("[deck.in]", "[../library/parts/f.txt]\n  copy: ../library")
            .Replace("keep: all", "keep: none");

        Assert.That(Evaluate(problem, 3).Objectives, Is.EqualTo(new[] { 3.0, 2 }));
        Assert.That(box.Read("precious/g.txt"), Is.EqualTo("g = 2"));
        Assert.That(Directory.GetFileSystemEntries(box.PathOf("run/folders")), Is.Empty);
    }

    [TestCase("echo f = 1 > out.txt", "'g' is not in 'out.txt'")]
    [TestCase("echo 'f = 1 g = ******' > out.txt", "'g' is '******' in 'out.txt'")]
    [TestCase("echo diverged", "no file 'out.txt'", "'g'", "standard output ends:\ndiverged")]
    [TestCase("cp deck.in out.txt; echo no licence >&2; exit 3", "status 3", "standard error ends:\nno licence")]
    [TestCase("mkfifo out.txt", "'f' is not in 'out.txt'")]
    public void A_fault_is_a_crash_that_names_what_was_sought_and_the_kept_folder(string solver, params string[] parts)
    {
        box.Write("case/solver.sh", solver);
        Solution solution = Evaluate(Problem.Replace("keep: all", "results: out.txt"), 1);
        Assert.That(solution.IsCrash);
        foreach (string part in parts.Append(box.PathOf(Kept)))
            Assert.That(solution.Error, Does.Contain(part));
        Assert.That(box.Read($"{Kept}/deck.in"), Does.StartWith("f = 1"));
    }

    [Test]
    public void An_answer_of_nan_is_a_verdict_even_without_the_other_results()
    {
        box.Write("case/solver.sh", "echo g = nan");
        Solution solution = Evaluate(Problem, 1);
        Assert.That((solution.IsFailed, solution.IsCrash), Is.EqualTo((true, false)));
        Assert.That(solution.Error, Does.Contain("'g' is NaN").And.Contain(box.PathOf(Kept)));
    }

    [Test]
    public void Results_left_by_an_earlier_try_or_among_the_copied_files_are_not_read()
    {
        box.Write($"{Kept}/work/out.txt", "f = 1 g = 2");
        box.Write("case/work/out.txt", "f = 1 g = 2");
        string problem = Problem
            .Replace("keep: all", "copy: work\n  results: work/out.txt")
            .Replace("solver.sh]", "solver.sh, work/out.txt]");
        Assert.That(Evaluate(problem, 1).Error, Does.Contain("no file 'work/out.txt'"));
    }

    [Test]
    public void Results_may_be_spread_over_several_files()
    {
        box.Write("case/solver.sh", "echo f = 4 > a; echo 'gain was 5' > b");
        string problem = Problem
            .Replace("keep: all", "results: [a, b]")
            .Replace("[f, g]", @"[f, {name: g, pattern: 'was (\S+)'}]");
        Assert.That(Evaluate(problem, 1).Objectives, Is.EqualTo(new[] { 4.0, 5 }));
    }

    [TestCase("wait", "timeout: 2", "'timeout' of 2 s")]
    [TestCase("cat deck.in", "", null)]
    public void What_a_solver_starts_ends_with_its_evaluation(string rest, string timeout, string? error)
    {
        box.Write("case/solver.sh", $"sleep 200 & echo $! > '{box.PathOf("ids")}'; {rest}");
        Assert.That(Evaluate($"{Problem}\n{timeout}", 1).Error, error is null ? Is.Null : Does.Contain(error));
        Assert.That(Processes.Lines(box, "ids"), Has.Length.EqualTo(1));
        Processes.AllEnd(box);
    }

    [TestCase("f = {{x}}\r\n\r\ng = {{xx}}", "deck.in:3: unknown variable 'xx'. Did you mean 'x'?")]
    [TestCase("\n{{x:3q}}", "deck.in:2: '3q' is not a format")]
    [TestCase("f = {x}", "study.yaml:7: no template or argument uses the variable 'x'")]
    public void A_mistake_in_a_template_is_refused_with_its_line(string deck, string message)
    {
        box.Write("case/deck.in", deck);
        Assert.That(() => Read(Problem), Throws.TypeOf<InputException>().With.Message.Contains(message));
    }

    [TestCase("[deck.in]", "[dek.in]", 4, "no file or folder")]
    [TestCase("solver.sh]", "solver.sh, '{{y}}']", 2, "unknown variable 'y'")]
    [TestCase("solver.sh]", "solver.sh, {{x}}]", 2, "in quotes")]
    [TestCase("solver.sh]", "solver.sh, -x={{x}}]", 2, "in quotes")]
    [TestCase("keep: all", "keep: best", 5, "failed, front, all, none")]
    [TestCase("keep: all", "copy: ..", 5, "holds the experiment")]
    [TestCase("keep: all", "copy: ../deck.in", 4, "both be copied")]
    [TestCase("keep: all", "copy: ../circle", 5, "circle")]
    [TestCase("keep: all", "copy: ../broken", 5, "leads nowhere")]
    [TestCase("keep: all", "results: ../out.txt", 5, "own folder")]
    [TestCase("keep: all", "results: /out.txt", 5, "own folder")]
    [TestCase("keep: all", "results: ./deck.in", 4, "pass for an answer")]
    [TestCase("[f, g]", "[f, {name: g, pattern: '(1'}]", 8, "not a regular expression")]
    public void A_mistake_in_the_keys_is_refused_with_its_line(string right, string wrong, int line, string cure)
    {
        box.Write("deck.in", "");
        Directory.CreateSymbolicLink(
            Path.Combine(Directory.CreateDirectory(box.PathOf("circle")).FullName, "again"),
            "."
        );
        File.CreateSymbolicLink(
            Path.Combine(Directory.CreateDirectory(box.PathOf("broken")).FullName, "link"),
            "absent"
        );
        var error = Assert.Throws<InputException>(() => Read(Problem.Replace(right, wrong)));
        Assert.That(
            error.Message,
            Does.StartWith(FormattableString.Invariant($"study.yaml:{line}: ")).And.Contain(cure)
        );
    }

    [Test]
    public void Its_files_and_patterns_count_as_settings_and_what_it_keeps_does_not()
    {
        box.Write("case/models/deep/a.lib", "1");
        string problem = Problem
            .Replace("keep: all", "copy: models\n  keep: all")
            .Replace("[f, g]", "[f, {name: g, pattern: 'g = (.)'}]");
        List<string> identities = [IdentityOf(problem)];
        Assert.That(IdentityOf(problem.Replace("keep: all", "keep: none")), Is.EqualTo(identities[0]));
        Assert.That(IdentityOf(Read(problem).Definition.ToJsonString()), Is.EqualTo(identities[0]));

        identities.Add(IdentityOf(problem.Replace("(.)", "(.+)")));
        foreach (string file in new[] { "deck.in", "solver.sh", "models/deep/a.lib" })
        {
            File.AppendAllText(box.PathOf($"case/{file}"), " ");
            identities.Add(IdentityOf(problem));
        }
        Assert.That(identities, Is.Unique);

        string IdentityOf(string text) => Read(text).Identity.ToJsonString();
    }

    private DefinedProblem Read(string text) =>
        CommandProblemReader.Read(YamlReader.Read("study.yaml", text).AsMap("it"), box.PathOf("case"), []);

    private Solution Evaluate(string text, params double[] design)
    {
        var problem = (CommandProblem)Read(text).Problem;
        using IDisposable processes = problem.Open(Logger.None, CancellationToken.None);
        return new Candidate(problem, 7, design).Evaluate(
            new EvaluationContext(box.PathOf("run"), 1, CancellationToken.None)
        );
    }
}
