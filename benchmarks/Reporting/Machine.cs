using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MoeaKit.Benchmarks.Reporting;

/// <summary>The hardware and the runtime, in a sentence.</summary>
internal static class Machine
{
    public static string Describe()
    {
        const string CpuInfo = "/proc/cpuinfo";
        string? model = File.Exists(CpuInfo)
            ? File.ReadLines(CpuInfo).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : null;
        string processor = model?.Split(':', 2)[1].Trim() ?? RuntimeInformation.ProcessArchitecture.ToString();
        return $"Measured on {processor}, {Environment.ProcessorCount} cores, "
            + $"{(Vector512.IsHardwareAccelerated ? "with" : "without")} AVX-512; "
            + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}.";
    }
}
