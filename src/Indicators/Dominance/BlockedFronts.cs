using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// Fronts of small sets in four or more objectives. Each is a chain of blocks, newest first, and a block holds one
/// vector of members for each value of a tail, so that one comparison tests several members. O(n m) a test.
/// </summary>
internal struct BlockedFronts(int points, int width) : IFronts
{
    private const int None = -1;
    private readonly int[] newest = ArrayPool<int>.Shared.Rent(points);
    private readonly int[] sizes = ArrayPool<int>.Shared.Rent(points);
    private readonly int[] older = ArrayPool<int>.Shared.Rent(points);
    private readonly double[] cells = ArrayPool<double>.Shared.Rent(points * width * Vector<double>.Count);
    private int blocks;

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly bool Dominate(int front, ReadOnlySpan<double> tail)
    {
        ReadOnlySpan<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(cells);
        ReadOnlySpan<double> rest = tail[2..];
        Vector<double> second = new(tail[0]);
        Vector<double> third = new(tail[1]);
        int[] chain = older;
        for (int block = newest[front]; block != None; block = chain[block])
        {
            int at = block * tail.Length;
            Vector<long> noWorse = Vector.LessThanOrEqual(vectors[at], second);
            noWorse &= Vector.LessThanOrEqual(vectors[at + 1], third);
            for (int j = 0; j < rest.Length; j++)
            {
                noWorse &= Vector.LessThanOrEqual(vectors[at + 2 + j], new Vector<double>(rest[j]));

                // Looking after every objective would cost more in mispredicted branches than it saves.
                if ((j & 7) == 7 && noWorse == Vector<long>.Zero)
                    break;
            }
            if (noWorse != Vector<long>.Zero)
                return true;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int front, ReadOnlySpan<double> tail)
    {
        if (front == Count)
        {
            newest[front] = None;
            sizes[front] = 0;
            Count++;
        }
        int lane = sizes[front]++ % Vector<double>.Count;
        if (lane == 0)
            OpenBlock(front);
        int start = newest[front] * width * Vector<double>.Count + lane;
        for (int j = 0; j < tail.Length; j++)
            cells[start + j * Vector<double>.Count] = tail[j];
    }

    public readonly void Dispose()
    {
        ArrayPool<int>.Shared.Return(newest);
        ArrayPool<int>.Shared.Return(sizes);
        ArrayPool<int>.Shared.Return(older);
        ArrayPool<double>.Shared.Return(cells);
    }

    private void OpenBlock(int front)
    {
        // An empty lane holds NaN, which dominates nothing.
        int length = width * Vector<double>.Count;
        cells.AsSpan(blocks * length, length).Fill(double.NaN);
        older[blocks] = newest[front];
        newest[front] = blocks++;
    }
}
