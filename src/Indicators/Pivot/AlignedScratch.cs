using System.Buffers;
using System.Runtime.InteropServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Uninitialised pooled memory that is pinned, and aligned so that no vector straddles two cache lines.
/// </summary>
internal readonly unsafe struct AlignedScratch<T> : IDisposable
    where T : unmanaged
{
    private const int CacheLine = 64;
    private readonly long[] rented;
    private readonly GCHandle pin;

    public AlignedScratch(int capacity)
    {
        rented = ArrayPool<long>.Shared.Rent(
            checked((int)(((long)capacity * sizeof(T) + CacheLine) / sizeof(long) + 1))
        );
        pin = GCHandle.Alloc(rented, GCHandleType.Pinned);
        Items = (T*)((pin.AddrOfPinnedObject() + CacheLine - 1) & -CacheLine);
        Capacity = capacity;
    }

    public T* Items { get; }

    public int Capacity { get; }

    public Span<T> Span => new(Items, Capacity);

    /// <summary>Moves the items to memory of twice the capacity, and gives this memory back.</summary>
    public AlignedScratch<T> Doubled()
    {
        var larger = new AlignedScratch<T>(2 * Capacity);
        Span.CopyTo(larger.Span);
        Dispose();
        return larger;
    }

    public void Dispose()
    {
        pin.Free();
        ArrayPool<long>.Shared.Return(rented);
    }
}
