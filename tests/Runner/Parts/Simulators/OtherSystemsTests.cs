using System.Diagnostics;
using System.IO.Pipes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

/// <summary>What is done for Windows and macOS, as far as any system can show it.</summary>
public sealed class OtherSystemsTests : IDisposable
{
    private static readonly Place Place = new("study.yaml");

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test, Platform(Exclude = "Win")]
    public void Perl_starts_a_program_in_its_own_session_with_its_arguments_and_the_loaders_variables()
    {
        string perl = ProgramFinder.OnPath("perl") ?? throw new IgnoreException("Perl is not installed.");
        const string Report =
            "import os, sys; print(os.getsid(0), os.getpgid(0), os.environ['DYLD_TEST'], sys.argv[1:])";
        string[] words =
        [
            .. OwnSession.ByPerl(perl, [("DYLD_TEST", "a=b c")]),
            ProgramFinder.Find("python3", box.Root, Place),
            "-S",
            "-c",
            Report,
            "--",
            "$x; y",
            "",
        ];
        using Process process = Process.Start(
            new ProcessStartInfo(words[0], words[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        Assert.That(
            Sandbox.Finish(process).Succeeded().Out,
            Is.EqualTo(FormattableString.Invariant($"{process.Id} {process.Id} a=b c ['--', '$x; y', '']\n"))
        );
    }

    [Test]
    public void A_buffered_input_closes_quietly_after_its_pipe_has_broken()
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        pipe.DisposeLocalCopyOfClientHandle();
        var input = new BufferedStream(pipe);
        Pipes.Send(input, "1 2\n"u8);
        Pipes.Close(input);
        Assert.That(input.CanWrite, Is.False);
    }

    [TestCase("python3", true, "python")]
    [TestCase("python3", false, "python3")]
    [TestCase("py", true, "py")]
    public void The_name_that_a_virtual_environment_has_is_looked_for_first(
        string word,
        bool onWindows,
        string first
    ) => Assert.That(ProgramFinder.NamesFor(word, onWindows)[0], Is.EqualTo(first));

    [TestCase("sim.bat", "R&D", true)]
    [TestCase("sim.CMD", "%PATH%", true)]
    [TestCase("sim.bat", "fine mesh (2).dat", false)]
    [TestCase("sim.exe", "R&D", false)]
    public void A_batch_file_is_given_nothing_that_its_shell_would_act_on(
        string program,
        string argument,
        bool isRefused
    ) =>
        Assert.That(
            () => ProgramFinder.RefuseShellSigns(program, [argument], Place),
            isRefused ? Throws.TypeOf<InputException>() : Throws.Nothing
        );

    [Test]
    public void A_program_named_without_its_ending_counts_as_a_setting()
    {
        box.Write("sim.exe", "abc");
        Assert.That(
            (string)
                ModelFiles.HashesOf("./sim", new("model", box.PathOf("sim.exe"), [], box.Root, null), null, Place)[
                    "./sim"
                ],
            Does.StartWith("ba7816bf")
        );
    }

    [TestCase("model.py", true)]
    [TestCase("mesh.dat", false)]
    public void Line_ends_count_in_every_file_but_the_script(string name, bool isSame)
    {
        Assert.That(HashWith("\r\n") == HashWith("\n"), Is.EqualTo(isSame));

        string HashWith(string lineEnd)
        {
            box.Write(name, $"é{lineEnd}b{lineEnd}");
            return (string)
                ModelFiles.HashesOf("python3", new("model", "python3", [name], box.Root, null), "model.py", Place)[
                    name
                ];
        }
    }
}
