using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace MoeaKit.Native.Boundary;

/// <summary>
/// Memory that a thread may read until it is next lent the same type, so that callers have nothing to free.
/// </summary>
internal static unsafe class Loan
{
    public static T* Of<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        T[] pinned = GC.AllocateUninitializedArray<T>(values.Length, pinned: true);
        values.CopyTo(pinned);
        Latest<T>.Lent = pinned;
        return (T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(pinned));
    }

    public static byte* Of(string text) => Of<byte>(Encoding.UTF8.GetBytes(text + '\0'));

    private static class Latest<T>
    {
        [ThreadStatic]
        public static T[]? Lent;
    }
}
