using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MoeaKit.Runner.Tests;

/// <summary>Keeps the README and the pages of docs/ true.</summary>
public class ManualTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    private static IEnumerable<string> Pages => Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"));

    [TestCaseSource(nameof(Blocks), new object[] { "csharp" })]
    public void A_program_compiles_and_runs(string code)
    {
        var compilation = CSharpCompilation.Create("Example", [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)], References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        Assert.That(compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning), Is.Empty);
        Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]);
    }

    /// <summary>It is read as if it lay beside the one template that the manual names.</summary>
    [TestCaseSource(nameof(Blocks), new object[] { "yaml" })]
    public void An_experiment_is_valid(string text) =>
        Assert.That(ExperimentReaderTests.Read(text, Repository.PathOf("samples/Ngspice")).Runs, Is.Not.Empty);

    [Test]
    public void Every_link_leads_to_a_file()
    {
        var broken =
            from page in Pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#\s]+)")
            where !Path.Exists(Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))
            select $"{Path.GetFileName(page)}: {link.Groups[1].Value}";
        Assert.That(broken, Is.Empty);
    }

    private static IEnumerable<TestCaseData> Blocks(string language) =>
        Pages.SelectMany(page => Regex.Matches(File.ReadAllText(page), $"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select((block, i) => new TestCaseData(block.Groups[1].Value).SetArgDisplayNames($"{Path.GetFileNameWithoutExtension(page)} {i + 1}")));
}
