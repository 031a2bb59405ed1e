using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Compiles one C# file in memory. Nothing else names Roslyn's types, so it is loaded only when a file needs it.
/// </summary>
internal static class SourceCompiler
{
    private const int ErrorsShown = 10;

    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; "
        + "global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;";

    /// <summary>What the SDK defines in a release build for net10.0.</summary>
    private static readonly string[] Symbols =
    [
        "RELEASE",
        "TRACE",
        "NET",
        "NET10_0",
        "NETCOREAPP",
        .. (
            "NET10_0 NET9_0 NET8_0 NET7_0 NET6_0 NET5_0 NETCOREAPP3_1 NETCOREAPP3_0 NETCOREAPP2_2 "
            + "NETCOREAPP2_1 NETCOREAPP2_0 NETCOREAPP1_1 NETCOREAPP1_0"
        )
            .Split(' ')
            .Select(version => version + "_OR_GREATER"),
    ];

    /// <summary>The assembly's image, with its symbols inside, so that an exception can name its line.</summary>
    public static byte[] Compile(SourceFile source)
    {
        // The feature lets the #: lines of a file that 'dotnet run' can start stand. They are passed over.
        var syntax = new CSharpParseOptions(LanguageVersion.CSharp14, preprocessorSymbols: Symbols).WithFeatures([
            new("FileBasedProgram", "true"),
        ]);
        SyntaxTree tree = CSharpSyntaxTree.ParseText(source.Text, syntax, source.Path, Encoding.UTF8);
        bool isProgram = tree.GetCompilationUnitRoot().Members.OfType<GlobalStatementSyntax>().Any();
        var compilation = CSharpCompilation.Create(
            "Plugin",
            [tree, CSharpSyntaxTree.ParseText(ImplicitUsings, syntax, "", Encoding.UTF8)],
            References(),
            new CSharpCompilationOptions(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                allowUnsafe: true,
                nullableContextOptions: NullableContextOptions.Annotations
            )
        );

        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(
            image,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded)
        );
        return result.Success ? image.ToArray() : throw Refusal(source.Path, result.Diagnostics);
    }

    private static IEnumerable<MetadataReference> References() =>
        Toolchain.References().Select(library => MetadataReference.CreateFromFile(library));

    private static InputException Refusal(string path, IEnumerable<Diagnostic> diagnostics)
    {
        Diagnostic[] errors =
        [
            .. diagnostics
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .OrderBy(error => error.Location.SourceSpan.Start),
        ];
        List<string> lines =
        [
            .. errors
                .Take(ErrorsShown)
                .Select(error =>
                    $"{new Place(path, LineOf(error))}: "
                    + $"error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}"
                ),
        ];
        if (errors.Length > ErrorsShown)
            lines.Add($"And {Numbers.Count(errors.Length - ErrorsShown, "more error")}.");
        if (errors.Any(error => error.Id is "CS0246" or "CS0234"))
            lines.Add(
                "MoeaKit's classes need 'using MoeaKit.Core;'. For other packages, or several files, "
                    + "build a project and name its .dll as the 'source'."
            );
        if (
            errors.Any(error =>
                error.Id is "CS8795" or "CS9248"
                || (
                    error.Id == "CS0534"
                    && error
                        .GetMessage(CultureInfo.InvariantCulture)
                        .Contains("JsonSerializerContext", StringComparison.Ordinal)
                )
            )
        )
            lines.Add(
                "Source generators, such as [GeneratedRegex], [LibraryImport] and [JsonSerializable], "
                    + "do not run on a .cs file. Do without, or build a project and name its .dll as the 'source'."
            );
        return new InputException(string.Join('\n', lines));
    }

    private static int LineOf(Diagnostic error) =>
        error.Location.IsInSource ? error.Location.GetLineSpan().StartLinePosition.Line + 1 : 0;
}
