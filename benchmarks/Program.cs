using System.CommandLine;
using System.ComponentModel;
using MoeaKit.Benchmarks;
using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.SmallBudgets;
using MoeaKit.Benchmarks.Suites;

if (args is [ChildProcess.Verb, .. var request])
    return ChildProcess.Serve(request);

OrderedDictionary<string, Func<Bench, Table>> suites = new()
{
    ["volume"] = PeerSuites.Volume,
    ["contributions"] = PeerSuites.Contributions,
    ["least"] = PeerSuites.Least,
    ["ranking"] = PeerSuites.Ranking,
    ["filtering"] = PeerSuites.Filtering,
    ["runs"] = RunsSuite.Run,
    ["pagmo-algorithms"] = PagmoAlgorithmsSuite.Run,
    ["python"] = PythonSuites.Indicators,
    ["python-runs"] = PythonSuites.Runs,
    ["threads"] = ThreadsSuite.Run,
    ["no-avx512"] = NoAvx512Suite.Run,
    ["growth"] = GrowthSuite.Run,
    ["memory"] = MemorySuite.Run,
    ["command"] = CommandSuite.Run,
    ["asynchronous"] = AsynchronousSuite.Run,
    ["folder"] = FolderSuite.Run,
    ["ehvi-cost"] = SurrogateSuites.Cost,
    ["ehvi-ranges"] = SurrogateSuites.Ranges,
    ["auto-borders"] = SurrogateSuites.Borders,
    ["many-objectives"] = ManyObjectivesSuite.Run,
    ["brush"] = BrushSuite.Run,
    ["live-report"] = LiveReportSuite.Run,
    ["cluster"] = ClusterSuite.Run,
    ["iwfg-table"] = IwfgPaperSuites.TableOne,
    ["iwfg-schemes"] = IwfgPaperSuites.Schemes,
    ["hso-lebmeasure"] = HsoPaperSuites.AgainstLebMeasure,
    ["hso-table"] = HsoPaperSuites.TableFour,
};

// These take most of an hour and have a page of their own, so they run only when they are named.
OptunaFlags optuna = new();
Dictionary<string, Func<OptunaRuns, Table>> againstOptuna = new()
{
    ["small-budgets"] = SmallBudgetSuites.Exact,
    ["small-budgets-noisy"] = SmallBudgetSuites.Noisy,
};

Argument<string[]> names = new("suites") { Description = "The suites to run; by default all but Optuna's." };
names.AcceptOnlyFromAmong([.. suites.Keys, .. againstOptuna.Keys]);
Option<bool> quick = new("--quick") { Description = "One seed, fewer repeats and a shorter time limit." };
Option<FileInfo> moocore = new Option<FileInfo>("--moocore")
{
    Description = "moocore, built as a shared library.",
}.AcceptExistingOnly();
Option<FileInfo> authors = new Option<FileInfo>("--authors")
{
    Description = "The WFG and IWFG authors' C, built as a peer program.",
}.AcceptExistingOnly();
Option<FileInfo[]> others = new Option<FileInfo[]>("--peer")
{
    Description = "A further peer program; may be repeated. It is printed, but left off the page.",
}.AcceptExistingOnly();
Option<FileInfo[]> pythons = new Option<FileInfo[]>("--python")
{
    Description =
        "A Python that has moeakit, pygmo, pymoo or Optuna; may be repeated. "
        + "For small budgets, the first needs optuna and torch.",
}.AcceptExistingOnly();
Option<FileInfo> page = new Option<FileInfo>("--page")
{
    Description = "Rewrite the tables and plots of this page: docs/performance.md.",
}.AcceptExistingOnly();
RootCommand command = new("Checks that MoeaKit and its peers agree, and prints their times side by side.")
{
    names,
    quick,
    moocore,
    authors,
    others,
    pythons,
    page,
};
optuna.AddTo(command);

command.SetAction(parsed =>
{
    try
    {
        using Bench bench = new(
            parsed.GetValue(quick),
            parsed.GetValue(moocore),
            parsed.GetValue(authors),
            parsed.GetValue(others) ?? [],
            parsed.GetValue(pythons) ?? []
        );
        Console.WriteLine(Machine.Describe());
        Library.WarmUp();
        foreach (string name in parsed.GetValue(names) is { Length: > 0 } chosen ? chosen : [.. suites.Keys])
        {
            Table table = againstOptuna.TryGetValue(name, out Func<OptunaRuns, Table>? suite)
                ? suite(optuna.Runs(parsed, parsed.GetValue(pythons)?.FirstOrDefault()?.FullName ?? "python3"))
                : suites[name](bench);
            Console.WriteLine($"\n## {name}\n\n{table.ToMarkdown()}");
            if (parsed.GetValue(page) is { } file)
                Page.Rewrite(file, name, table.Without(bench.Others.Select(peer => peer.Name)));
        }

        return 0;
    }
    catch (Exception error) when (error is BenchmarkException or IOException or Win32Exception)
    {
        Console.Error.WriteLine($"error: {error.Message}");
        return 1;
    }
});
return command.Parse(args).Invoke();
