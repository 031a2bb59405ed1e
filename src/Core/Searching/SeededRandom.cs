using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Random;

namespace MoeaKit.Core;

/// <summary>
/// A search's generator, for one thread: xoshiro256** of D. Blackman and S. Vigna, seeded by SplitMix64. It gives the
/// numbers of <see cref="Xoshiro256StarStar"/>, which takes five calls for each, and crossover draws dozens.
/// </summary>
internal sealed class SeededRandom : RandomSource
{
    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public SeededRandom(int seed)
        : base(threadSafe: false)
    {
        ulong state = unchecked((ulong)seed);
        s0 = SplitMix(ref state);
        s1 = SplitMix(ref state);
        s2 = SplitMix(ref state);
        s3 = SplitMix(ref state);
    }

    public override double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    protected override double DoSample() => NextDouble();

    protected override int DoSampleInteger()
    {
        while (true)
        {
            int sample = (int)(NextBits() & int.MaxValue);
            if (sample != int.MaxValue)
                return sample;
        }
    }

    protected override int DoSampleInteger(int maxExclusive)
    {
        int bitCount = BitOperations.Log2((uint)maxExclusive - 1) + 1;
        while (true)
        {
            int sample = DoSampleInt32WithNBits(bitCount);
            if (sample < maxExclusive)
                return sample;
        }
    }

    protected override int DoSampleInt32WithNBits(int bitCount) => (int)DoSampleInt64WithNBits(bitCount);

    protected override long DoSampleInt64WithNBits(int bitCount) => (long)(NextBits() >> (64 - bitCount));

    protected override void DoSampleBytes(byte[] buffer)
    {
        Span<byte> word = stackalloc byte[sizeof(ulong)];
        for (int start = 0; start < buffer.Length; start += word.Length)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(word, NextBits());
            word[..Math.Min(word.Length, buffer.Length - start)].CopyTo(buffer.AsSpan(start));
        }
    }

    private static ulong SplitMix(ref ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        ulong bits = BitOperations.RotateLeft(s1 * 5, 7) * 9;
        ulong shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return bits;
    }
}
