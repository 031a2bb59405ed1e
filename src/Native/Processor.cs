using System.Runtime.Intrinsics.X86;

namespace MoeaKit.Native;

/// <summary>
/// Finds which level of the x86-64 psABI this machine can run. It asks the processor, since code that is compiled ahead
/// of time has <c>Avx2.IsSupported</c> and its like as constants.
/// </summary>
internal static class Processor
{
    // The bytes that saving the registers takes. CPUID counts only those that the operating system has switched on.
    private const int StateWithAvx = 832;
    private const int StateWithAvx512 = 2432;

    /// <summary>1 to 4, or 0 for another kind of processor.</summary>
    public static int Level()
    {
        if (!X86Base.X64.IsSupported)
            return 0;
        if (!HasLevel2())
            return 1;
        if (!HasLevel3())
            return 2;
        return HasLevel4() ? 4 : 3;
    }

    // SSE3, SSSE3, CMPXCHG16B, SSE4.1, SSE4.2 and POPCNT.
    private static bool HasLevel2() => HasBits(X86Base.CpuId(1, 0).Ecx, 0, 9, 13, 19, 20, 23);

    private static bool HasLevel3()
    {
        if (X86Base.CpuId(0, 0).Eax < 13)
            return false;
        return HasBits(X86Base.CpuId(1, 0).Ecx, 12, 22, 26, 27, 28, 29) // FMA, MOVBE, XSAVE, OSXSAVE, AVX and F16C
            && HasBits(X86Base.CpuId(7, 0).Ebx, 3, 5, 8) // BMI1, AVX2 and BMI2
            && HasBits(X86Base.CpuId(unchecked((int)0x8000_0001), 0).Ecx, 5) // LZCNT
            && X86Base.CpuId(13, 0).Ebx >= StateWithAvx;
    }

    private static bool HasLevel4() =>
        HasBits(X86Base.CpuId(7, 0).Ebx, 16, 17, 28, 30, 31) // AVX-512 F, DQ, CD, BW and VL
        && X86Base.CpuId(13, 1).Ebx >= StateWithAvx512;

    private static bool HasBits(int register, params int[] bits) => bits.All(bit => (register >> bit & 1) == 1);
}
