using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Running;

namespace MoeaKit.Runner.Tests;

public sealed class FolderParcelTests : IDisposable
{
    private readonly Sandbox box = new();

    public FolderParcelTests()
    {
        box.Write("worker/folders/3/deep/out.txt", "f = 1");
        box.Write("first/folders/3/stale.txt", "an earlier try");
    }

    public void Dispose() => box.Dispose();

    [Test, Platform(Exclude = "Win")]
    public void A_folder_moves_without_its_links_and_replaces_an_earlier_try()
    {
        box.Write("outside/secret.txt", "mine");
        Directory.CreateSymbolicLink(box.PathOf("worker/folders/3/link"), box.PathOf("outside"));
        Send();
        Assert.That(box.Files("first/folders/3", "*").Keys, Is.EqualTo(new[] { "deep/out.txt" }));
        Assert.That(box.Read("first/folders/3/deep/out.txt"), Is.EqualTo("f = 1"));
        Assert.That(box.PathOf("worker/folders/3"), Does.Not.Exist);
        Assert.That(box.Read("outside/secret.txt"), Is.EqualTo("mine"));
    }

    [Test]
    public void A_folder_that_is_too_large_stays_and_a_note_says_where()
    {
        using (FileStream mesh = File.Create(box.PathOf("worker/folders/3/mesh")))
            mesh.SetLength(65 << 20);
        Send();
        string origin = Path.Combine(box.PathOf("worker"), "folders", "3");
        Assert.That(box.Read("first/folders/3/kept-on-worker.txt"), Does.Contain(origin).And.Contain("64 MiB"));
        Assert.That(box.Read("worker/folders/3/deep/out.txt"), Is.EqualTo("f = 1"));
    }

    private void Send() =>
        FolderParcel.Pack(new KeptFolders(box.PathOf("worker")), 3).Unpack(new KeptFolders(box.PathOf("first")), 3);
}
