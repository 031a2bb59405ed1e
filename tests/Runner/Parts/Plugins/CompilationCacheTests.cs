using System.Runtime.Versioning;
using System.Text;
using MoeaKit.Core;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

public sealed class CompilationCacheTests : IDisposable
{
    private static readonly SourceFile Model = new("Model.cs", "class Model;");

    private readonly Sandbox box = new();
    private int compilations;

    private string Folder => box.PathOf("cache/compiled");

    private string[] Entries => Directory.GetFiles(Folder);

    public void Dispose() => box.Dispose();

    [Test]
    public void A_source_is_compiled_once()
    {
        Assert.That(new[] { Load(Model), Load(Model) }, Is.All.EqualTo(Model.Text));
        Assert.That(compilations, Is.EqualTo(1));
    }

    [Test]
    public void Another_text_path_or_toolchain_is_compiled_afresh()
    {
        Load(Model);
        Assert.That(Load(Model with { Text = "class Other;" }), Is.EqualTo("class Other;"));
        Load(Model with { Path = "Other.cs" });
        Load(Model, toolchain: "newer");
        Assert.That(compilations, Is.EqualTo(4));
    }

    [Test]
    public void Line_ends_count_since_a_string_literal_may_hold_them()
    {
        Load(Model with { Text = "a\nb" });
        Assert.That(Load(Model with { Text = "a\r\nb" }), Is.EqualTo("a\r\nb"));
    }

    [Test]
    public void The_toolchain_is_told_by_the_builds_of_runner_libraries_compiler_and_framework()
    {
        Type[] parts =
        [
            typeof(Toolchain),
            typeof(Problem),
            typeof(Indicators.PointSet),
            typeof(Algorithms.Nsga2),
            typeof(Problems.Zdt1),
            typeof(MathNet.Numerics.Trig),
            typeof(object),
            typeof(Enumerable),
            typeof(Microsoft.CodeAnalysis.Compilation),
            typeof(Microsoft.CodeAnalysis.CSharp.CSharpCompilation),
        ];
        IEnumerable<string> builds = parts.Select(part => part.Module.ModuleVersionId.ToString());
        Assert.That(Toolchain.Identity().Split(' '), Is.SupersetOf(builds));
    }

    [Test]
    public void An_entry_that_is_cut_short_or_has_any_byte_changed_is_replaced()
    {
        Load(Model);
        string entry = Entries.Single();
        byte[] sound = File.ReadAllBytes(entry);
        for (int place = 0; place < sound.Length; place++)
        {
            byte[] changed = [.. sound];
            changed[place] ^= 1;
            foreach (byte[] damaged in new[] { sound[..place], changed })
            {
                File.WriteAllBytes(entry, damaged);
                Assert.That(Load(Model), Is.EqualTo(Model.Text));
                Assert.That(File.ReadAllBytes(entry), Is.EqualTo(sound));
            }
        }
    }

    [Test]
    public void An_entry_under_anothers_name_is_not_served()
    {
        Load(Model);
        string first = Entries.Single();
        Load(Model with { Text = "class Other;" });
        File.Copy(Entries.Single(entry => entry != first), first, overwrite: true);
        Assert.That(Load(Model), Is.EqualTo(Model.Text));
    }

    [Test]
    public void A_folder_that_cannot_be_made_only_costs_compilations()
    {
        box.Write("cache", "A file is in the way.");
        Assert.That(new[] { Load(Model), Load(Model) }, Is.All.EqualTo(Model.Text));
        Assert.That(compilations, Is.EqualTo(2));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void A_folder_that_others_can_write_to_is_not_trusted()
    {
        Load(Model);
        File.SetUnixFileMode(Folder, File.GetUnixFileMode(Folder) | UnixFileMode.OtherWrite);
        Load(Model);
        Assert.That(compilations, Is.EqualTo(2));
    }

    [Test]
    public void Users_at_the_same_moment_each_get_their_own_source()
    {
        string[] texts = [.. Enumerable.Range(0, 200).Select(i => new string((char)('a' + i / 10), 100_000))];
        string[] loaded = new string[texts.Length];
        JobPool.ForEach(texts, jobs: 8, (text, i) => loaded[i] = Load(Model with { Text = text }));
        Assert.That(loaded, Is.EqualTo(texts));
        Assert.That(Entries, Has.Length.EqualTo(20));
    }

    [Test]
    public void The_oldest_entries_make_room_and_other_files_are_left()
    {
        Load(Model);
        string oldest = Entries.Single();
        box.Write("cache/compiled/notes.txt", "");
        foreach (string file in Entries)
            File.SetLastWriteTimeUtc(file, DateTime.UnixEpoch);
        for (int i = 0; i < CompilationCache.MostEntries; i++)
            Load(Model with { Text = $"// {i}" });
        Assert.That(Entries, Has.Length.EqualTo(CompilationCache.MostEntries + 1).And.No.Member(oldest));
        Assert.That(Entries, Has.One.EndsWith("notes.txt"));
    }

    [Test]
    public void The_command_keeps_a_model_and_sees_an_edit_that_leaves_its_size_and_date()
    {
        box.Environment[CacheFolder.Variable] = box.PathOf("cache");
        box.Write("study.yaml", "{evaluations: 1, algorithms: random, problems: {source: Flat.cs}}");
        Assert.That(ValueFoundAt(1, "first"), Is.EqualTo("1"));

        string entry = Entries.Single();
        File.SetLastWriteTimeUtc(entry, DateTime.UnixEpoch);
        Assert.That(ValueFoundAt(1, "again"), Is.EqualTo("1"));
        Assert.That(File.GetLastWriteTimeUtc(entry), Is.EqualTo(DateTime.UnixEpoch), "It was compiled again.");

        Assert.That(ValueFoundAt(2, "edited"), Is.EqualTo("2"));
    }

    private string ValueFoundAt(int level, string results)
    {
        box.Write(
            "Flat.cs",
            $$"""
            using MoeaKit.Core;
            class Flat() : Problem([Variable.Real("x", 0, 1)], [Objective.Minimize("f")])
            {
                public override void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> c) =>
                    f[0] = {{level}};
            }
            """
        );
        File.SetLastWriteTimeUtc(box.PathOf("Flat.cs"), DateTime.UnixEpoch);
        box.Run("run", "study.yaml", "--out", results).Succeeded();
        return box.Rows($"{results}/runs/flat/random/1/front.csv")[1][0];
    }

    /// <summary>Opens the cache afresh, as another process would, with a compiler that copies the text.</summary>
    private string Load(SourceFile source, string toolchain = "usual")
    {
        return Encoding.UTF8.GetString(new CompilationCache(Folder, toolchain).ImageOf(source, Compile));

        byte[] Compile(SourceFile file)
        {
            Interlocked.Increment(ref compilations);
            return Encoding.UTF8.GetBytes(file.Text);
        }
    }
}
