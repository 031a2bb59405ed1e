using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Timing;

namespace MoeaKit.Benchmarks;

/// <summary>
/// What every suite works with: the peers at hand, the effort to spend, and a race that checks the answers.
/// </summary>
internal sealed class Bench : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("moeakit-benchmarks-");
    private readonly Lazy<PeerProgram?> pagmo;
    private readonly Lazy<PagmoRuns?> pagmoRuns;

    public Bench(bool quick, FileInfo? moocore, FileInfo? authors, FileInfo[] others, FileInfo[] pythons)
    {
        Seeds = quick ? 1 : 3;
        Effort = quick ? new Effort(RepeatFor: 15, Limit: 300) : new Effort(RepeatFor: 40, Limit: 1000);
        pagmo = new(() => PagmoDriver.Compile(Scratch));
        pagmoRuns = new(() => PagmoRuns.Compile(Scratch));
        Moocore = moocore is null ? null : ChildProcess.Moocore(moocore, Scratch);
        Authors = authors is null ? null : new PeerProgram("Authors' C", authors.FullName, Scratch);
        Others = [.. others.Select(file => new PeerProgram(file.Name, file.FullName, Scratch))];
        Python = new PythonPeers(pythons, Scratch);
        if (moocore is null)
            Console.Error.WriteLine("note: moocore is skipped. Give its shared library with --moocore.");
        if (authors is null)
            Console.Error.WriteLine("note: the authors' C is skipped. Give its program with --authors.");
    }

    public int Seeds { get; }

    public Effort Effort { get; }

    public string Scratch => scratch.FullName;

    public IContender? Moocore { get; }

    public IContender? Authors { get; }

    public IContender? Pagmo => pagmo.Value;

    public PagmoRuns? PagmoRuns => pagmoRuns.Value;

    public IReadOnlyList<IContender> Others { get; }

    public PythonPeers Python { get; }

    /// <summary>The peers that are at hand and can do the job.</summary>
    public IContender[] PeersFor(Job job)
    {
        IContender?[] peers = job switch
        {
            Job.Volume => [Moocore, Authors, Pagmo, .. Others],
            Job.Contributions => [Moocore, Pagmo, .. Others],
            Job.Least => [Authors, Pagmo, .. Others],
            Job.Ranks => [Moocore, Pagmo],
            _ => [Moocore],
        };
        return [.. peers.OfType<IContender>()];
    }

    /// <summary>
    /// Times the contenders in turn on each seed's front. One that passes the time limit sits out the later seeds.
    /// </summary>
    /// <exception cref="BenchmarkException">Two of them disagree.</exception>
    public Times[] Race(Job job, Case problem, IReadOnlyList<IContender> contenders, Effort? effort = null)
    {
        Times[] times = [.. contenders.Select(_ => new Times())];
        for (int seed = 1; seed <= Seeds && !times.All(each => each.IsOver); seed++)
        {
            Front front = Shapes.Sample(problem, seed);
            (string Name, double[] Answer)? first = null;
            for (int i = 0; i < times.Length; i++)
            {
                if (times[i].IsOver)
                    continue;

                Outcome outcome = contenders[i].Run(job, front, effort ?? Effort);
                times[i].Add(outcome);
                if (outcome.Answer is null)
                    continue;

                if (first is null)
                    first = (contenders[i].Name, outcome.Answer);
                else if (
                    Agreement.Difference(job, front, first.Value.Answer, outcome.Answer, contenders[i].ZeroBelow) is
                    { } difference
                )
                    throw new BenchmarkException(
                        $"{first.Value.Name} and {contenders[i].Name} disagree on {job} of {problem}, "
                            + $"seed {seed}: {difference}."
                    );
            }
        }

        return times;
    }

    public void Dispose() => scratch.Delete(recursive: true);
}
