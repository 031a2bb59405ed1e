using MathNet.Numerics.Random;

namespace MoeaKit.Core.Tests;

public sealed class SeededRandomTests
{
    [Test]
    public void Every_kind_of_draw_is_that_of_MathNets_generator([Values(0, 1, -7, int.MaxValue)] int seed) =>
        Assert.That(Draws(new SeededRandom(seed)), Is.EqualTo(Draws(new Xoshiro256StarStar(seed, threadSafe: false))));

    private static List<object> Draws(RandomSource random)
    {
        List<object> draws = [];
        for (int size = 1; size <= 300; size++)
        {
            byte[] bytes = new byte[size];
            byte[] spanned = new byte[size];
            random.NextBytes(bytes);
            random.NextBytes(spanned.AsSpan());
            draws.AddRange(bytes, spanned, random.NextDouble(), random.NextSingle(), random.NextDoubles(3));
            draws.AddRange(random.Next(), random.Next(size), random.Next(-size, size), random.Next(int.MaxValue));
            draws.AddRange(random.NextInt64(), random.NextInt64(size), random.NextInt32s(3), random.NextBoolean());
            draws.AddRange(random.Next(size, size + 1), random.NextInt32s(3, size), random.NextInt32s(3, 1, size + 1));
            draws.AddRange(random.NextFullRangeInt32(), random.NextFullRangeInt64(), random.NextDecimal());
        }
        return draws;
    }
}
