using System.Buffers;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>Working memory borrowed from the shared pool. It starts with arbitrary contents.</summary>
internal readonly ref struct Scratch<T>
    where T : unmanaged
{
    private readonly T[] array;

    public Scratch(int length)
    {
        array = ArrayPool<T>.Shared.Rent(length);
        Span = array.AsSpan(0, length);
    }

    public Span<T> Span { get; }

    public void Dispose() => ArrayPool<T>.Shared.Return(array);
}
