using System.Runtime.InteropServices;

namespace MoeaKit.Native.Boundary;

/// <summary>The caller's memory. Every pointer and size is checked here, before anything is read or written.</summary>
internal static unsafe class Caller
{
    private const int MaxSize = 2_000_000_000;

    public static Span<T> Array<T>(T* start, long length, string name)
        where T : unmanaged
    {
        int size = Size(length, "length of an array");
        if (size > 0)
            CheckNotNull(start, name);
        return new Span<T>(start, size);
    }

    /// <summary>Writes positions or ranks at the width that numpy and Julia index by.</summary>
    public static void Fill(long* start, ReadOnlySpan<int> values, string name)
    {
        Span<long> wide = Array(start, values.Length, name);
        for (int i = 0; i < values.Length; i++)
            wide[i] = values[i];
    }

    public static ref T Reference<T>(T* place, string name)
        where T : unmanaged
    {
        CheckNotNull(place, name);
        return ref *place;
    }

    public static string Text(byte* start, string name)
    {
        CheckNotNull(start, name);
        return Marshal.PtrToStringUTF8((nint)start)!;
    }

    /// <summary>Points the caller at a <see cref="Loan"/> of the text.</summary>
    public static void Reply(byte** place, string text, string name)
    {
        CheckNotNull(place, name);
        *place = Loan.Of(text);
    }

    public static int Size(long size, string name) =>
        size is >= 0 and <= MaxSize
            ? (int)size
            : throw new ArgumentException(Invariant($"The {name} is {size}, but must be from 0 to {MaxSize:N0}."));

    public static void CheckNotNull(void* pointer, string name)
    {
        if (pointer is null)
            throw new ArgumentException($"The pointer to '{name}' is NULL.");
    }
}
