using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Dominance;

/// <summary>Choices made by arithmetic. Inside a loop the JIT would branch, and these cannot be predicted.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    /// <summary>Neither may be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));
}
