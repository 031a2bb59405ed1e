namespace MoeaKit.Algorithms.Tests;

public sealed class TournamentTests
{
    [Test]
    public void The_worse_half_wins_only_when_every_draw_is_from_it([Values(1, 2, 4)] int size) =>
        Assert.That(ShareOfUpperHalf(size, (a, b) => a - b), Is.EqualTo(Math.Pow(0.5, size)).Within(0.015));

    [Test]
    public void Equals_win_equally_often() =>
        Assert.That(ShareOfUpperHalf(3, (_, _) => 0), Is.EqualTo(0.5).Within(0.015));

    private static double ShareOfUpperHalf(int size, Comparison<int> compare)
    {
        var (tournament, random) = (new Tournament { Size = size }, new Random(1));
        return Enumerable.Range(0, 20_000).Count(_ => tournament.Pick(10, compare, random) >= 5) / 20_000.0;
    }
}
