using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Timing;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>
/// This program as a <see cref="PeerProgram"/>: for native code, which cannot be cancelled, and for MoeaKit in a fresh
/// runtime.
/// </summary>
internal static class ChildProcess
{
    public const string Verb = "--serve";

    private const string Managed = "moeakit";

    /// <summary>
    /// Where moocore subtracts, it reports a contribution below the square root of the machine epsilon as 0.
    /// </summary>
    public static PeerProgram Moocore(FileInfo library, string scratch) =>
        Serving("moocore", library.FullName, scratch) with
        {
            ZeroBelow = Math.ScaleB(1, -26),
        };

    /// <summary>A child lives too briefly for tiered compilation, so it optimises everything at once.</summary>
    public static PeerProgram MoeaKit(string name, bool avx512, string scratch) =>
        Serving(name, Managed, scratch) with
        {
            Variables = new() { ["DOTNET_TieredCompilation"] = "0", ["DOTNET_EnableAVX512"] = avx512 ? "1" : "0" },
        };

    public static int Serve(string[] request)
    {
        if (request is not [var library, var word, var file, var reference])
            return 2;

        var job = (Job)Array.IndexOf(PeerProgram.JobWords, word);
        Front front = new(Front.Parse(File.ReadAllText(file)), Front.Parse(reference));
        Func<CancellationToken, Array> run =
            library == Managed
                ? cancellation => Library.Auto.Answer(job, front, cancellation)
                : MoocoreCalls.For(library, job, front);
        double repeatFor = Front.Parse(Environment.GetEnvironmentVariable(PeerProgram.RepeatVariable) ?? "1000")[0];
        if (repeatFor == 0)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            run(CancellationToken.None);
            Console.Error.WriteLine($"{GC.GetAllocatedBytesForCurrentThread() - before} bytes");
            return 0;
        }

        Func<Array, double[]> toNumbers = library == Managed ? Library.Numbers : MoocoreCalls.Numbers;
        Outcome outcome = Clock.Best(run, toNumbers, new Effort(repeatFor, Limit: int.MaxValue));
        Console.WriteLine(Front.Format(outcome.Answer!));
        Console.Error.WriteLine($"{outcome.Milliseconds} ms");
        return 0;
    }

    private static PeerProgram Serving(string name, string library, string scratch) =>
        new(name, Path.Combine(AppContext.BaseDirectory, typeof(ChildProcess).Assembly.GetName().Name!), scratch)
        {
            FirstArguments = [Verb, library],
        };
}
