using CsCheck;

namespace MoeaKit.Core.Tests;

public class DesignSpaceTests
{
    private static readonly DesignSpace Mixed = new Model(
        _ => [],
        [
            Variable.Real("width", -1, 2),
            Variable.Permutation("stop", 3),
            Variable.Integer("ribs", -1, 2),
            Variable.Binary("lid"),
            Variable.Choice("metal", "steel", "tin", "lead"),
            Variable.Real("fixed", 4, 4),
        ]
    ).Space;

    [TestCase(-3, 0)]
    [TestCase(3, 1)]
    [TestCase(double.NaN, 0)]
    public void One_stray_value_is_clamped_wherever_it_is_in_a_long_design(double stray, double clamped)
    {
        var space = new DesignSpace([Variable.Real("x", 0, 1).Repeat(19)]);
        for (int slot = 0; slot < space.Length; slot++)
        {
            double[] DesignWith(double value) =>
                [.. Enumerable.Range(0, space.Length).Select(i => i == slot ? value : 0.5)];

            double[] design = DesignWith(stray);
            space.Repair(design);
            Assert.That(design, Is.EqualTo(DesignWith(clamped)));
        }
    }

    [Test]
    public void A_permutation_takes_a_numbered_slot_for_each_item()
    {
        Assert.That(string.Join(' ', Mixed.Names), Is.EqualTo("width stop1 stop2 stop3 ribs lid metal fixed"));
        Assert.That(Mixed.Min, Is.EqualTo(new[] { -1, 0, 0, 0, -1, 0, 0, 4 }));
        Assert.That(Mixed.Max, Is.EqualTo(new[] { 2, 2, 2, 2, 2, 1, 2, 4 }));
        Assert.That((Mixed.IsContinuous, Model.TradeOff().Space.IsContinuous), Is.EqualTo((false, true)));
    }

    [Test]
    public void Repair_clamps_rounds_and_ranks()
    {
        double[] design = [double.NaN, 7, -3, 7, -0.2, 0.6, 9, 0];

        Mixed.Repair(design);

        Assert.That(design, Is.EqualTo(new[] { -1, 1, 0, 2, 0, 1, 2, 4 }));
        Assert.That(double.IsNegative(design[4]), Is.False);
    }

    [Test]
    public void Repair_makes_any_design_valid_and_leaves_a_valid_one_alone()
    {
        double[] awkward = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 1];
        Gen<double[]> designs = Gen.OneOf(
            Gen.Double[-3, 5],
            Gen.Int[0, awkward.Length - 1].Select(i => awkward[i])
        ).Array[Mixed.Length];
        for (uint seed = 1; seed <= 300; seed++)
        {
            designs.Sample(
                design =>
                {
                    Mixed.Repair(design);
                    double[] again = [.. design];
                    Mixed.Repair(again);
                    return IsValid(design) && again.SequenceEqual(design);
                },
                seed: new PCG(1, seed).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }

    [Test]
    public void Repair_refuses_a_design_of_the_wrong_length() =>
        Assert.That(
            () => Mixed.Repair(new double[2]),
            Throws.ArgumentException.With.Message.Contains("has 2 values, but the problem has 8")
        );

    [Test]
    public void Sampling_is_valid_and_uniform_for_every_kind_of_variable()
    {
        var random = new Random(1);
        double[][] designs = [.. Enumerable.Range(0, 12_000).Select(_ => Mixed.Sample(random))];
        void AssertEven(int classes, Func<double[], double> classOf) =>
            Assert.That(
                designs.CountBy(classOf).Select(c => c.Value),
                Has.Exactly(classes).Items.And.All.EqualTo(12_000.0 / classes).Within(8).Percent
            );

        Assert.That(designs.All(IsValid));
        AssertEven(3, x => Math.Floor(x[0]));
        AssertEven(6, x => (3 * x[1]) + x[2]);
        AssertEven(4, x => x[4]);
        AssertEven(2, x => x[5]);
        AssertEven(3, x => x[6]);
    }

    private static bool IsValid(double[] x) =>
        x[0] is >= -1 and <= 2
        && x[1..4].Order().SequenceEqual([0, 1, 2])
        && x[4] is -1 or 0 or 1 or 2
        && x[5] is 0 or 1
        && x[6] is 0 or 1 or 2
        && x[7] == 4;
}
