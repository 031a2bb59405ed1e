using System.Text;

namespace MoeaKit.Runner.Files;

/// <summary>Files of the results folder, which appear whole or not at all, even across a power cut.</summary>
internal static class WholeFile
{
    public const string PartialSuffix = ".partial";

    /// <summary>Writes UTF-8 with line feeds on every system, so that one seed gives the same bytes.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string partial = path + PartialSuffix;
        using var file = new ResultStream(partial, FileMode.Create);
        try
        {
            using (var writer = new StreamWriter(file, new UTF8Encoding(false), 1 << 14) { NewLine = "\n" })
            {
                write(writer);
                writer.Flush();
                // Otherwise the new name may reach the disk before the contents do.
                file.Flush(flushToDisk: true);
            }
            File.Move(partial, path, overwrite: true);
        }
        catch
        {
            File.Delete(partial);
            throw;
        }
    }

    public static void WriteBytes(string path, byte[] bytes) =>
        Write(path, writer => ((StreamWriter)writer).BaseStream.Write(bytes));

    /// <summary>The source may be a journal that another process still writes.</summary>
    public static void Copy(string source, string path) => Write(path, writer =>
        {
            using FileStream original = TextInput.OpenShared(source);
            original.CopyTo(((StreamWriter)writer).BaseStream);
        });
}
