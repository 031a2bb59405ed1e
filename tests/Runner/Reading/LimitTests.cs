namespace MoeaKit.Runner.Tests;

public class LimitTests
{
    private const string Program = "algorithms: nsga2\nproblems:\n- name: p\n  command: dotnet\n";

    private static IEnumerable<TestCaseData> Files() =>
        [
            Past("size", new string('#', 2 << 20), "1 MiB"),
            Past("depth", new string('[', 1_000_000), "32 levels"),
            Past(
                "nodes",
                "a0: &a0 [x, x]\n"
                    + string.Concat(Enumerable.Range(1, 60).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")),
                "100,000 nodes"
            ),
            Past("objectives", "algorithms: nsga2\nproblems: {name: dtlz2, objectives: 65}", "to 64"),
            Past(
                "own objectives",
                $"{Program}  variables: {{name: x, min: 0, max: 1}}\n"
                    + $"  objectives: [{string.Join(", ", Enumerable.Range(1, 65).Select(i => $"f{i}"))}]",
                "to 64"
            ),
            Past("variables", "algorithms: nsga2\nproblems: {name: zdt1, variables: 2e9}", "to 1000000"),
            Past(
                "own variables",
                $"{Program}  objectives: f\n"
                    + "  variables: "
                    + $"[{string.Join(", ", Enumerable.Range(1, 3000).Select(i => $"{{name: p{i}, length: 1e6}}"))}]",
                "to 1,000,000"
            ),
            Past("population", "algorithms: nsga2\nproblems: zdt1\npopulation: 2e9", "to 1000000"),
            Past(
                "product",
                "algorithms: nsga2\nproblems: {name: zdt1, variables: 1e6}\npopulation: 501",
                "500,000,000"
            ),
            Past("runs", "algorithms: [nsga2, hvea]\nproblems: zdt1\nruns: 1e6", "1,000,000 runs"),
        ];

    private static TestCaseData Past(string limit, string text, string message) =>
        new TestCaseData(text, message).SetArgDisplayNames(limit);

    [TestCaseSource(nameof(Files))]
    public void An_experiment_past_a_limit_is_refused_within_a_gigabyte(string text, string message)
    {
        using var box = new Sandbox { Environment = { ["DOTNET_GCHeapHardLimit"] = "0x40000000" } };
        box.Write("study.yaml", text);
        box.Run("run", "study.yaml").Refused("study.yaml", message);
        Assert.That(box.PathOf("results"), Does.Not.Exist);
    }
}
