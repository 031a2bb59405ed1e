using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>How the kernels are compiled.</summary>
internal static class Compile
{
    /// <summary>
    /// Optimised from the first call: one long computation would otherwise spend much of its time in unoptimised code.
    /// Never inlined: a small caller has too little inlining budget left for the kernel's own parts.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline =
        MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;
}
