using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Holds one plug-in and its dependencies, found through its deps.json or else beside it. They may be other versions
/// than the runner's, except for MoeaKit's own libraries: a second copy of those would have a <c>Problem</c> that is
/// not ours. A copy of one of .NET's own, which a self-contained build brings, is used only if it is asked for in a
/// newer version.
/// </summary>
internal sealed class PluginContext(string fullPath, AssemblyDependencyResolver? resolver)
    : AssemblyLoadContext(fullPath)
{
    private readonly string folder = Path.GetDirectoryName(fullPath)!;

    public static bool IsShared(string? name) =>
        name is "MoeaKit.Core" or "MoeaKit.Indicators" or "MoeaKit.Algorithms" or "MoeaKit.Problems";

    /// <summary>Where the running .NET has the assembly of this name, if it has one.</summary>
    public static string InFramework(string? name) =>
        Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll");

    /// <summary>The files of the managed libraries that an assembly brings with it, directly or not.</summary>
    public IReadOnlySet<string> DependenciesOf(Assembly root)
    {
        var files = new SortedSet<string>(StringComparer.Ordinal);
        var pending = new Queue<AssemblyName>(root.GetReferencedAssemblies());
        while (pending.TryDequeue(out AssemblyName? name))
        {
            if (PathOf(name) is not { } path || !files.Add(path))
                continue;
            foreach (AssemblyName next in LoadFromAssemblyName(name).GetReferencedAssemblies())
                pending.Enqueue(next);
        }
        return files;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        PathOf(assemblyName) is { } path ? LoadFromAssemblyPath(path) : null;

    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        if (resolver?.ResolveUnmanagedDllToPath(unmanagedDllName) is { } listed)
            return LoadUnmanagedDllFromPath(listed);
        string suffix =
            OperatingSystem.IsWindows() ? ".dll"
            : OperatingSystem.IsMacOS() ? ".dylib"
            : ".so";
        foreach (
            string name in (string[])[unmanagedDllName + suffix, $"lib{unmanagedDllName}{suffix}", unmanagedDllName]
        )
        {
            if (NativeLibrary.TryLoad(Path.Combine(folder, name), out nint library))
                return library;
        }
        return 0;
    }

    private string? PathOf(AssemblyName name)
    {
        if (resolver is null || IsShared(name.Name))
            return null;
        string beside = Path.Combine(folder, name.Name + ".dll");
        string provided = InFramework(name.Name);
        if (File.Exists(provided) && AssemblyName.GetAssemblyName(provided).Version >= name.Version)
            return null;
        return resolver.ResolveAssemblyToPath(name) ?? (File.Exists(beside) ? beside : null);
    }
}
