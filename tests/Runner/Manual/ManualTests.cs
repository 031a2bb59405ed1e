using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MoeaKit.Runner.Tests;

/// <summary>Keeps the README and the pages of docs/ true.</summary>
public class ManualTests
{
    // Tests share the real console, so each example gets one of its own, which hides System.Console.
    private const string Preamble = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;

        static class Console
        {
            public static readonly StringWriter Out =
                new(System.Globalization.CultureInfo.InvariantCulture) { NewLine = "\n" };
            public static void WriteLine(object? value) => Out.WriteLine(value);
        }
        """;

    // The sandbox passes the command's path as the shell's first argument.
    private const string ShellPreamble = """exec 2>&1; dll=$1; moeakit() { dotnet "$dll" "$@"; }""";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static IEnumerable<TestCaseData> Programs => Cases("csharp", example => [example.Code, example.Output]);

    private static IEnumerable<TestCaseData> Experiments => Cases("yaml", example => [example.Code]);

    private static IEnumerable<string> PagesWithShownCommands =>
        ManualPage.All.Where(page => page.Examples.Any(IsShownCommand)).Select(page => page.Name);

    [TestCaseSource(nameof(Programs))]
    public void An_example_compiles_and_prints_what_is_shown(string code, string shown)
    {
        SyntaxTree tree = CSharpSyntaxTree.ParseText(code);
        bool isProgram = tree.GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable
        );
        SyntaxTree[] trees = [CSharpSyntaxTree.ParseText(Preamble), tree];
        var compilation = CSharpCompilation.Create("Example", trees, References, options);
        using var image = new MemoryStream();
        IEnumerable<Diagnostic> diagnostics = compilation.Emit(image).Diagnostics;
        Assert.That(diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning), Is.Empty);
        if (!isProgram)
            return;

        Assembly example = Assembly.Load(image.ToArray());
        example.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        string printed = example.GetType("Console").GetField("Out").GetValue(null).ToString();
        Assert.That(printed, shown == "" ? Is.Not.Empty : Is.EqualTo(shown));
    }

    /// <summary>It is read as if it lay beside the one template that the manual names.</summary>
    [TestCaseSource(nameof(Experiments))]
    public void An_experiment_is_valid(string text) =>
        Assert.That(ExperimentReaderTests.Read(text, Repository.PathOf("samples/Ngspice")).Runs, Is.Not.Empty);

    /// <summary>
    /// Follows a page as a reader would. It may show only some of the lines. Rounding makes searches drift apart on
    /// other processors, so from the first search on, any number matches.
    /// </summary>
    [TestCaseSource(nameof(PagesWithShownCommands))]
    [Platform(Exclude = "Win")]
    public void Commands_print_what_is_shown(string page)
    {
        using var sandbox = new Sandbox();
        bool hasSearched = false;
        foreach (Example example in new ManualPage(page).Examples)
        {
            if (example.FileName != "")
                sandbox.Write(example.FileName, example.Code);
            if (!IsShownCommand(example))
                continue;

            hasSearched |= Regex.IsMatch(example.Code, "moeakit (run|suggest)");
            sandbox.Launcher = ["sh", "-ec", $"{ShellPreamble}\n{example.Code}"];
            Outcome outcome = sandbox.Run();
            Assert.That(outcome.Status, Is.Zero, outcome.Out);

            string[] printed = Lines(outcome.Out, hasSearched);
            int next = 0;
            foreach (string line in Lines(example.Output, hasSearched))
            {
                next = Array.IndexOf(printed, line, next) + 1;
                Assert.That(next, Is.Positive, $"'{line}' is missing or out of order in:\n{outcome.Out}");
            }
        }
    }

    [Test]
    public void Every_link_leads_to_a_file_and_its_section()
    {
        var broken =
            from page in ManualPage.All
            from link in page.Links
            where
                !Path.Exists(Repository.PathOf(link.Path))
                || (link.Anchor != "" && !new ManualPage(link.Path).Anchors.Contains(link.Anchor))
            select $"{page.Name}: {link.Path}#{link.Anchor}";
        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void The_readme_lists_every_page() =>
        Assert.That(
            ManualPage.Docs.Select(page => page.Name),
            Is.SubsetOf(new ManualPage("README.md").Links.Select(link => link.Path))
        );

    private static bool IsShownCommand(Example example) =>
        example is { Language: "sh", Output: not "" } && example.Code.Contains("moeakit ", StringComparison.Ordinal);

    /// <summary>The lines with their numbers rounded or hidden, and their padding removed.</summary>
    private static string[] Lines(string text, bool hideNumbers)
    {
        text = Regex.Replace(text, @"(?<!\w)\d+(\.\d+)?([eE][-+]?\d+)?", number =>
            hideNumbers ? "#" : FormattableString.Invariant($"{Sandbox.Number(number.Value):G6}")
        );
        text = Regex.Replace(text, @"([ -])\1+", "$1");
        return text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    private static IEnumerable<TestCaseData> Cases(string language, Func<Example, object[]> arguments) =>
        ManualPage.All.SelectMany(page =>
            page.Examples.Where(example => example.Language == language)
                .Select(
                    (example, i) =>
                        new TestCaseData(arguments(example)).SetArgDisplayNames(
                            $"{Path.GetFileNameWithoutExtension(page.Name)} {i + 1}"
                        )
                )
        );
}
