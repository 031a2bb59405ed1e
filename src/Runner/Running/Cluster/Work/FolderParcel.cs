using System.IO.Compression;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Running;

/// <summary>
/// An evaluation's folder on its way from a worker, which has no results folder, to the first process.
/// </summary>
/// <param name="Origin">Where it was on the worker.</param>
/// <param name="Zip">Its files; null if it is not to be kept.</param>
internal sealed record FolderParcel(string Origin, byte[]? Zip)
{
    // In Base64 this much still fits a message.
    private const int MaxBytes = 64 << 20;
    private const int BytesForAnEntry = 1024;
    private const string NoteName = "kept-on-worker.txt";

    /// <summary>
    /// Takes the folder out of the worker's own. One that cannot be sent stays, and a note goes in its place.
    /// </summary>
    public static FolderParcel Pack(KeptFolders folders, long id)
    {
        string origin = folders.PathOf(id);
        if (!Directory.Exists(origin))
            return new(origin, Zip: null);
        try
        {
            (string Name, FileInfo File)[] files = [.. folders.FilesOf(id)];
            if (files.Sum(entry => entry.File.Length + BytesForAnEntry) > MaxBytes)
                return NoteFor(origin, Invariant($"It is past the {MaxBytes >> 20} MiB that a worker can send."));

            byte[] zip = Zipped(archive => Array.ForEach(files, entry => Add(archive, entry.Name, entry.File)));
            folders.TryRemove(id);
            return new(origin, zip);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return NoteFor(origin, error.Message);
        }
    }

    /// <summary>Puts it among a run's folders, in place of any earlier try.</summary>
    public void Unpack(KeptFolders folders, long id)
    {
        if (Zip is null)
            folders.TryRemove(id);
        else
            ZipFile.ExtractToDirectory(new MemoryStream(Zip), folders.MakeFresh(id), overwriteFiles: true);
    }

    private static void Add(ZipArchive archive, string name, FileInfo file)
    {
        // A pipe has no length either, and must not be opened.
        if (file.Length == 0)
            archive.CreateEntry(name);
        else
            archive.CreateEntryFromFile(file.FullName, name, CompressionLevel.Fastest);
    }

    private static FolderParcel NoteFor(string origin, string reason) =>
        new(
            origin,
            Zipped(archive =>
            {
                using var note = new StreamWriter(archive.CreateEntry(NoteName).Open());
                note.Write($"This folder is {origin} on {Environment.MachineName}. {reason}\n");
            })
        );

    private static byte[] Zipped(Action<ZipArchive> fill)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
            fill(archive);
        return bytes.ToArray();
    }
}
