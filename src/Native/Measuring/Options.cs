using System.Runtime.InteropServices;
using MoeaKit.Indicators;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Measuring;

/// <summary><c>moeakit_options</c>. All zeros are the defaults.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct Options
{
    private static readonly HypervolumeOptions Defaults = new();

    private readonly long token;
    private readonly byte* maximize;
    private readonly long maximizeLength;
    private readonly byte* method;
    private readonly long ignoreDominated;
    private readonly long threads;
    private readonly long samples;
    private readonly long seed;

    public CancellationToken Token => Handles.Token(token);

    public bool[]? Maximize =>
        maximize is null
            ? null
            : Array.ConvertAll(Caller.Array(maximize, maximizeLength, "maximize").ToArray(), flag => flag != 0);

    public HypervolumeOptions Hypervolume =>
        new()
        {
            Maximize = Maximize,
            Method = method is null ? Defaults.Method : MethodNamed(Caller.Text(method, "method")),
            IgnoreDominated = ignoreDominated != 0,
            Threads = threads == 0 ? Defaults.Threads : int.CreateSaturating(threads),
            Samples = samples == 0 ? Defaults.Samples : samples,
            Seed = int.CreateTruncating(seed),
        };

    public static Options At(Options* options) => options is null ? default : *options;

    private static HypervolumeMethod MethodNamed(string name) =>
        (HypervolumeMethod)Names.EnumValue(typeof(HypervolumeMethod), "method", name);
}
