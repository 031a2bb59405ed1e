using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A user's <c>.cs</c> or <c>.dll</c> file, loaded.</summary>
/// <param name="Source">Its path as the experiment writes it.</param>
/// <param name="Classes">The classes in it that can have instances.</param>
/// <param name="Files">
/// A hash of it and of each library that it brings, by their paths from the experiment's folder.
/// </param>
internal sealed record Plugin(string Source, IReadOnlyList<Type> Classes, JsonObject Files)
{
    public static Plugin Load(ScalarNode source, string folder)
    {
        bool isText = source.Text.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);
        if (!isText && !source.Text.EndsWith(".dll", StringComparison.OrdinalIgnoreCase))
            throw source.Place.Error(
                $"'source' is {source.Describe()}, but must be a .cs or a .dll file. "
                    + "For a project, name the .dll that it builds; for another language, use 'command'."
            );

        string path = source.ExistingFile(folder);
        string fullPath = Path.GetFullPath(path);
        try
        {
            SourceFile? code = isText ? SourceFile.Read(path) : null;
            var files = new JsonObject { [source.Text] = code is null ? HashOf(path) : HashOf(code) };
            var context = new PluginContext(fullPath, isText ? null : new AssemblyDependencyResolver(fullPath));
            Assembly assembly = code is null
                ? context.LoadFromAssemblyPath(fullPath)
                : context.LoadFromStream(new MemoryStream(ImageOf(code)));
            foreach (string library in context.DependenciesOf(assembly))
            {
                string name = Path.GetRelativePath(Path.GetFullPath(Path.Combine(folder, ".")), library);
                files[name.Replace('\\', '/')] = HashOf(library);
            }
            return new(
                source.Text,
                [
                    .. assembly
                        .GetTypes()
                        .Where(type => type is { IsClass: true, IsAbstract: false, ContainsGenericParameters: false }),
                ],
                files
            );
        }
        catch (ReflectionTypeLoadException error)
        {
            throw source.Place.Error(
                $"'{path}' cannot be loaded. {error.LoaderExceptions[0]?.Message.Trim()} "
                    + "Build it against this version of MoeaKit, and name the .dll in the folder that "
                    + "'dotnet publish' writes, which has its dependencies."
            );
        }
        catch (BadImageFormatException)
        {
            throw source.Place.Error(
                $"'{path}', or a library that it needs, is not a .NET assembly for this machine. "
                    + "Name the .dll that 'dotnet publish' writes."
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidOperationException)
        {
            throw source.Place.Error($"'{path}' cannot be loaded. {error.Message.Trim()}");
        }
    }

    /// <summary>What plug-in code threw and, where its symbols tell, from which line.</summary>
    public static string Describe(Exception error)
    {
        while (error is TypeInitializationException or TargetInvocationException && error.InnerException is { } inner)
            error = inner;
        StackFrame? frame = new StackTrace(error, fNeedFileInfo: true)
            .GetFrames()
            .FirstOrDefault(frame =>
                frame.GetFileLineNumber() > 0
                && frame.GetMethod()?.Module.Assembly is { } assembly
                && AssemblyLoadContext.GetLoadContext(assembly) is PluginContext
            );
        string where = frame is null
            ? ""
            : $" at {new Place(Path.GetFileName(frame.GetFileName())!, frame.GetFileLineNumber())}";
        return $"{error.GetType().Name}{where}: {error.Message.Trim().ReplaceLineEndings(" ")}";
    }

    private static byte[] ImageOf(SourceFile code) =>
        CacheFolder.Find() is { } folder
            ? new CompilationCache(folder, Toolchain.Identity()).ImageOf(code, SourceCompiler.Compile)
            : SourceCompiler.Compile(code);

    private static string HashOf(string library) => HashOf(File.ReadAllBytes(library));

    /// <summary>Carriage returns and the encoding are left out: an editor or a checkout may change those.</summary>
    private static string HashOf(SourceFile code) =>
        HashOf(Encoding.UTF8.GetBytes(code.Text.Replace("\r\n", "\n", StringComparison.Ordinal)));

    private static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
