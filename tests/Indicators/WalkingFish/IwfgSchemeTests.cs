using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;
using MoeaKit.Indicators.WalkingFish;

namespace MoeaKit.Indicators.Tests.WalkingFish;

public class IwfgSchemeTests
{
    [TestCase(0, new[] { 2, 4, 3, 1 })]
    [TestCase(5, new[] { 1, 4, 3, 2 })]
    public void Rank_gives_the_orders_of_Cox_and_Whiles_figure_9(int point, int[] expected)
    {
        double[] maximised =
        [
            43,
            59,
            19,
            40,
            66,
            58,
            24,
            10,
            78,
            46,
            1,
            50,
            100,
            24,
            22,
            60,
            115,
            12,
            20,
            20,
            126,
            1,
            2,
            30,
        ];
        using Boxes boxes = new(
            new Job(
                Array.ConvertAll(maximised, x => -x),
                new double[4],
                new HypervolumeOptions(),
                CancellationToken.None
            )
        );
        using SideRanks standings = new(boxes.Set, CancellationToken.None);
        int[] sides = new int[4];
        standings.Rank(Enumerable.Range(0, 6).Single(box => boxes.Position(box) == point), sides);

        // Objective 1 is a box's last side, and the last side in the order is sliced first.
        Assert.That(Enumerable.Reverse(sides).Select(side => 4 - side), Is.EqualTo(expected));
    }

    [Test]
    public void A_depth_below_one_is_refused() =>
        Assert.That(() => new IwfgScheme { Depth = 0 }, Throws.TypeOf<ArgumentOutOfRangeException>());
}
