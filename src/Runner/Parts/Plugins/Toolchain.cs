using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace MoeaKit.Runner.Parts;

/// <summary>The assemblies that decide what a C# file compiles to, found without loading the compiler.</summary>
internal static class Toolchain
{
    /// <summary>The files that a source is compiled against.</summary>
    public static IEnumerable<string> References() => Assemblies().Where(IsReference);

    /// <summary>The build ids of the references, the compiler, and the runner, which holds its options.</summary>
    public static string Identity()
    {
        IEnumerable<string> files = Assemblies().Where(file => IsReference(file) || IsCompiler(file));
        Guid runner = typeof(Toolchain).Module.ModuleVersionId;
        return string.Join(' ', [runner, .. files.Select(BuildIdOf)]);
    }

    private static string[] Assemblies() =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);

    private static bool IsReference(string file)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        if (PluginContext.IsShared(name) || name == "MathNet.Numerics")
            return true;
        return File.Exists(PluginContext.InFramework(name));
    }

    private static bool IsCompiler(string file) =>
        Path.GetFileNameWithoutExtension(file) is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp";

    /// <summary>Unlike a version number or a file's date, this changes whenever the code does.</summary>
    private static Guid BuildIdOf(string file)
    {
        using var image = new PEReader(File.OpenRead(file));
        MetadataReader metadata = image.GetMetadataReader();
        return metadata.GetGuid(metadata.GetModuleDefinition().Mvid);
    }
}
