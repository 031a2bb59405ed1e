using System.Runtime.InteropServices;
using MoeaKit.Benchmarks.Fronts;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>
/// The jobs as calls into moocore's shared library. Their results go to arrays that are made beforehand.
/// </summary>
internal static class MoocoreCalls
{
    private delegate double Volume(double[] points, nint count, byte objectives, double[] reference);

    private delegate void Contributions(
        [Out] double[] each,
        double[] points,
        nint count,
        byte objectives,
        double[] reference,
        byte ignoreDominated
    );

    private delegate void Ranks([Out] int[] ranks, double[] points, nint count, byte objectives);

    private delegate void NonDominated(
        [Out] byte[] flags,
        double[] points,
        nint count,
        byte objectives,
        byte keepCopies,
        byte[] maximize
    );

    public static Func<CancellationToken, Array> For(string library, Job job, Front front)
    {
        T Export<T>(string name) =>
            Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(NativeLibrary.Load(library), name));

        (double[] points, double[] reference) = front;
        int count = front.Count;
        byte objectives = (byte)front.Objectives;
        switch (job)
        {
            case Job.Volume:
                Volume volume = Export<Volume>("fpli_hv");
                return Filling(new double[1], result => result[0] = volume(points, count, objectives, reference));
            case Job.Contributions:
                // Its fastest path ignores dominated points, and these fronts have none.
                Contributions contributions = Export<Contributions>("hv_contributions");
                return Filling(new double[count], each =>
                    contributions(each, points, count, objectives, reference, ignoreDominated: 1)
                );
            case Job.Ranks:
                Ranks rank = Export<Ranks>("pareto_rank");
                return Filling(new int[count], ranks => rank(ranks, points, count, objectives));
            default:
                NonDominated filter = Export<NonDominated>("is_nondominated");
                byte[] maximize = new byte[objectives];
                return Filling(new byte[count], flags =>
                    filter(flags, points, count, objectives, keepCopies: 1, maximize)
                );
        }
    }

    /// <summary>Any of those results as a peer program prints it: flags become positions.</summary>
    public static double[] Numbers(Array answer) =>
        answer is byte[] flags
            ? [.. Enumerable.Range(0, flags.Length).Where(i => flags[i] != 0)]
            : Library.Numbers(answer);

    private static Func<CancellationToken, Array> Filling<T>(T[] result, Action<T[]> call) =>
        _ =>
        {
            call(result);
            return result;
        };
}
