using MoeaKit.Algorithms;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public class ExperimentReaderTests
{
    private const string Least = "algorithms: nsga2\nproblems: zdt1\n";

    internal static Experiment Read(string text, string folder = "") =>
        ExperimentReader.Read(YamlReader.Read("study.yaml", text), Path.Combine(folder, "study"), Catalog.BuiltIn());

    [Test]
    public void One_idea_is_known_by_each_of_its_names()
    {
        ProblemEntry problem = Read(
            "algorithms: {name: moead, neighbours: 7, normalise: no, scalarising: pbi}\n"
                + "problems: zdt1\nindicators: hypervolume\nstop: {hv: 0.5}"
        ).Problems[0];
        Assert.That(
            problem.Algorithms[0].Instance is Moead { Neighbors: 7, Normalize: false, Scalarizing: Scalarizing.Pbi }
        );
        Assert.That((problem.Indicators[0].Label, problem.Stop.Hypervolume), Is.EqualTo(("hv", 0.5)));
    }

    [TestCase(Least + "generations: 100", "study.yaml:3: the budget is counted in 'evaluations'")]
    [TestCase(Least + "pop: 100", "Did you mean 'population'?")]
    [TestCase("problems: zdt1\nalgorithms: {name: nsga2, tournament: 3}", "like 'tournament: {size: 3}'")]
    [TestCase("problems: zdt1\nalgorithms: {name: moead, de: {f: 0.9}}", "Set Breeding to De")]
    public void A_first_guess_is_put_right(string text, string cure) =>
        Assert.That(() => Read(text), Throws.TypeOf<InputException>().With.Message.Contains(cure));

    [Test]
    public void What_is_left_out_has_its_default()
    {
        Experiment experiment = Read(Least);
        ProblemEntry problem = experiment.Problems.Single();
        Assert.That(
            (experiment.Name, experiment.Seed, problem.Runs, problem.Evaluations),
            Is.EqualTo(("study", 1, 1, 20_000L))
        );
        Assert.That(problem.Algorithms.Single().Instance.PopulationSize, Is.EqualTo(100));
        Assert.That(problem.Reference, Is.EqualTo(new[] { 1.1, 1.1 }));
    }

    [Test]
    public void A_benchmark_with_no_usual_reference_gets_one_beyond_its_true_front()
    {
        double side = 1.1 * Math.Sqrt(0.5);
        Assert.That(
            Read("algorithms: nsga2\nproblems: dtlz5").Problems[0].Reference,
            Is.EqualTo(new[] { side, side, 1.1 }).Within(1e-12)
        );
    }

    [Test]
    public void Names_and_keys_are_read_in_any_case_and_numbers_as_people_write_them()
    {
        ProblemEntry problem = Read(
            "Algorithms: [NSGA-II, Epsilon-MOEA]\nPROBLEMS: {Name: ZDT1, runs: 1_0}\nEvaluations: 2e3"
        ).Problems[0];
        Assert.That(problem.Algorithms.Select(algorithm => algorithm.Label), Is.EqualTo(new[] { "nsga2", "eps-moea" }));
        Assert.That((problem.Label, problem.Runs, problem.Evaluations), Is.EqualTo(("zdt1", 10, 2000L)));
    }

    [Test]
    public void The_more_particular_setting_wins()
    {
        Experiment experiment = Read(
            """
            population: 10
            algorithms: [nsga2, {name: hvea, population: 30}, {name: sms-emoa, label: mine, method: wfg, mutation: {index: 7}}]
            problems:
              - zdt1
              - {name: zdt2, population: 20, settings: {mine: {population: 40, method: iwfg}}}
            """
        );
        Assert.That(
            experiment.Problems.SelectMany(p => p.Algorithms).Select(a => a.Instance.PopulationSize),
            Is.EqualTo(new[] { 10, 30, 10, 20, 30, 40 })
        );
        var mine = (SmsEmoa)experiment.Problems[1].Algorithms[2].Instance;
        Assert.That(
            (mine.Method, ((PolynomialMutation)mine.Mutation).Index),
            Is.EqualTo((HypervolumeMethod.Iwfg, 7.0))
        );
    }

    [Test]
    public void A_change_to_an_operator_keeps_the_algorithms_own_defaults_for_the_rest() =>
        Assert.That(
            (Sbx)
                (
                    (Nsga3)
                        Read("algorithms: {name: NSGA-III, crossover: {probability: 0.5}}\nproblems: zdt1")
                            .Problems[0]
                            .Algorithms[0]
                            .Instance
                ).Crossover,
            Has.Property("Index").EqualTo(30).And.Property("Probability").EqualTo(0.5)
        );

    [Test]
    public void Every_algorithm_and_problem_of_the_libraries_is_registered_and_can_be_made()
    {
        Catalog catalog = Catalog.BuiltIn();
        Part[] parts = [.. catalog.All(typeof(Core.Algorithm)), .. catalog.All(typeof(Core.Problem))];
        Assert.That(
            parts.Select(part => part.Create(new Dictionary<Setting, object>()).GetType()),
            Is.EquivalentTo(
                typeof(Nsga2)
                    .Assembly.GetExportedTypes()
                    .Concat(typeof(Problems.Zdt1).Assembly.GetExportedTypes())
                    .Where(type =>
                        !type.IsAbstract
                        && (type.IsSubclassOf(typeof(Core.Algorithm)) || type.IsSubclassOf(typeof(Core.Problem)))
                    )
            )
        );
    }

    [Test]
    public void Anchors_and_merge_keys_are_expanded() =>
        Assert.That(
            Read("algorithms: nsga2\nproblems: [&a {name: dtlz2, objectives: 5}, {<<: *a, name: dtlz3}]")
                .Problems[1]
                .Problem.Objectives,
            Has.Length.EqualTo(5)
        );

    [TestCase("problems: zdt1\nalgorithms:\n  - sms-emao", 3, "Did you mean 'sms-emoa'?")]
    [TestCase(Least + "evaluatoins: 5", 3, "Did you mean 'evaluations'?")]
    [TestCase(Least + "runs: 0", 3, "from 1 to")]
    [TestCase(Least + "runs: 2.5", 3, "whole number")]
    [TestCase(Least + "runs: [2]", 3, "must be a number")]
    [TestCase(Least + "runs: 2\nRuns: 3", 4, "already given on line 3")]
    [TestCase(Least + "seed: 2147483647\nruns: 2", 3, "smaller 'seed'")]
    [TestCase(Least + "indicators: [{name: hv, method: wgf}]", 3, "Did you mean 'wfg'?")]
    [TestCase(Least + "indicators: [hv, gd\nruns: 2", 0, "not valid YAML")]
    [TestCase(Least + "---\nruns: 2", 3, "second document")]
    [TestCase(Least + "name: &a [*a]", 3, "names no anchor")]
    [TestCase(
        "problems: tsp\nalgorithms: [nsga2, smpso]",
        2,
        "These can: auto, sms-mix, hvea, sms-emoa, nsga2, spea2, eps-moea, nsga3, moead, ibea, rvea, random."
    )]
    [TestCase("algorithms: nsga2", 1, "no 'problems'")]
    [TestCase("", 1, "no 'problems'")]
    [TestCase("algorithms: []\nproblems: zdt1", 1, "no 'algorithms'")]
    [TestCase("problems: zdt1\nalgorithms:\n- nsga2\n- NSGA-II", 4, "another 'label'")]
    [TestCase("problems: zdt1\nalgorithms:\n- nsga2\n- {name: hvea, label: NSGA2}", 4, "differs only in case")]
    [TestCase("problems: zdt1\nalgorithms:\n- name: nsga2\n  crossover: {probability: 2}", 4, "from 0 to 1")]
    [TestCase("problems: zdt1\nalgorithms:\n- name: eps-moea\n  epsilon: [0.1, 0.1, 0.1]", 4, "eps-moea on zdt1")]
    [TestCase("algorithms: nsga2\nproblems:\n- name: dtlz2\n  objectives: 5\n  variables: 3", 5, "dtlz2")]
    [TestCase(
        "algorithms: nsga2\nproblems:\n- name: zdt1\n  settings: {nsga: {population: 4}}",
        4,
        "Did you mean 'nsga2'?"
    )]
    [TestCase("algorithms: [nsga2, hvea]\nruns: 600000\nproblems: zdt1", 3, "1,000,000 runs")]
    [TestCase("algorithms: nsga2\npopulation: 1e6\nproblems: {name: zdt1, variables: 501}", 2, "500,000,000")]
    public void A_mistake_is_refused_with_its_line_and_cure(string text, int line, string expected) =>
        Assert.That(
            () => Read(text),
            Throws
                .TypeOf<InputException>()
                .With.Message.StartsWith(line > 0 ? $"study.yaml:{line}: " : "study.yaml:")
                .And.Message.Contains(expected)
        );

    [Test]
    public void A_file_that_is_too_deep_or_expands_too_far_is_refused()
    {
        string bomb =
            "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 20).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        Assert.That(() => Read(bomb), Throws.TypeOf<InputException>().With.Message.Contains("100,000 nodes"));
        Assert.That(
            () => Read(new string('[', 40) + new string(']', 40)),
            Throws.TypeOf<InputException>().With.Message.Contains("32 levels")
        );
    }

    [Test]
    public void The_shipped_experiments_are_valid_and_the_papers_has_325_runs()
    {
        var experiments = Directory
            .GetFiles(Repository.PathOf("experiments"), "*.yaml")
            .Select(path => ExperimentReader.ReadFile(path, Catalog.BuiltIn()))
            .ToList();
        Assert.That(experiments.Single(experiment => experiment.Name == "hvea-paper").Runs.Count(), Is.EqualTo(325));
    }
}
