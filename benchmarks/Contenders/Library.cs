using System.Diagnostics;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>MoeaKit in this process. Its time includes copying and checking the points.</summary>
internal sealed record Library(string Name, HypervolumeOptions Options) : IContender
{
    public static Library Auto { get; } = new("MoeaKit", new HypervolumeOptions());

    public static Library Using(HypervolumeMethod method) =>
        new(method.ToString(), new HypervolumeOptions { Method = method });

    /// <summary>Runs each method that a suite times until the runtime has had time to optimise it.</summary>
    public static void WarmUp()
    {
        Front[] fronts =
        [
            .. Enumerable
                .Range(2, 12)
                .Select(objectives =>
                    Shapes.Sample(new Case("uniform-min", objectives < 6 ? 300 : 16, objectives), seed: 0)
                ),
        ];
        Front few = Shapes.Sample(new Case("uniform-min", 6, 4), seed: 0);
        Front some = Shapes.Sample(new Case("random-max", 100, 7), seed: 0);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 4;)
        {
            foreach (Front front in fronts)
                foreach (Job job in Enum.GetValues<Job>())
                    Auto.Answer(job, front, CancellationToken.None);
            Using(HypervolumeMethod.Hso).Answer(Job.Volume, few, CancellationToken.None);
            Using(HypervolumeMethod.LebMeasure).Answer(Job.Volume, few, CancellationToken.None);
            Using(HypervolumeMethod.Ihso).Answer(Job.Least, few, CancellationToken.None);
            Using(HypervolumeMethod.Iwfg).Answer(Job.Least, some, CancellationToken.None);
        }
    }

    /// <summary>Any result of <see cref="Answer"/>, as a peer program prints it.</summary>
    public static double[] Numbers(Array answer) =>
        answer as double[] ?? Array.ConvertAll((int[])answer, whole => (double)whole);

    public Outcome Run(Job job, Front front, Effort effort) =>
        Clock.Best(cancellation => Answer(job, front, cancellation), Numbers, effort);

    /// <summary>Doubles, but integers for ranks and positions.</summary>
    public Array Answer(Job job, Front front, CancellationToken cancellation)
    {
        PointSet points = front.ToPointSet();
        switch (job)
        {
            case Job.Volume:
                return new[] { Hypervolume.Of(points, front.Reference, Options, cancellation) };
            case Job.Contributions:
                return Hypervolume.Contributions(points, front.Reference, Options, cancellation);
            case Job.Least:
                Contributor least = Hypervolume.LeastContributor(points, front.Reference, Options, cancellation);
                return new[] { least.Index, least.Contribution };
            case Job.Ranks:
                return Pareto.Ranks(points, cancellationToken: cancellation);
            default:
                return Pareto.NonDominated(points, cancellationToken: cancellation);
        }
    }
}
