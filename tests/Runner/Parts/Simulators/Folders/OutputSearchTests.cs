using System.Globalization;
using CsCheck;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

public sealed class OutputSearchTests
{
    [TestCase("1.2D+03", 1200)]
    [TestCase("1.2E+003", 1200)]
    [TestCase("-.5d-2", -0.005)]
    [TestCase("0.1234-101", 0.1234e-101)]
    [TestCase("+7.", 7)]
    [TestCase("2.5 kg", 2.5)]
    [TestCase("2.5dB", 2.5)]
    [TestCase("3eV", 3)]
    [TestCase("1.5E+03-4.5E+02", 1500)]
    [TestCase("1.250-567.125", 1.25)]
    [TestCase("4, next = 5", 4)]
    [TestCase("\"1.5\"}", 1.5)]
    [TestCase("-Infinity", double.NegativeInfinity)]
    [TestCase("-nan(ind)", double.NaN)]
    [TestCase("-1.#IND00", double.NaN)]
    [TestCase("******", null)]
    [TestCase("1,5", null)]
    [TestCase("1,234.5", null)]
    [TestCase("1 234.5", null)]
    [TestCase("0.125-", null)]
    [TestCase("12:30:05", null)]
    [TestCase("1.2E+***", null)]
    [TestCase("infeasible", null)]
    [TestCase("nanometres", null)]
    public void A_number_is_read_whole_or_not_at_all(string text, double? value) =>
        Assert.That(PrintedNumber.AtStartOf(text), Is.EqualTo(value));

    [Test]
    public void Every_double_reads_back_with_either_exponent_and_a_unit()
    {
        Gen<double> values = Gen.Double.Where(double.IsFinite);
        for (uint i = 1; i <= 300; i++)
            values.Sample(ReadsBack, seed: new PCG(i, 0x9E3779B97F4A7C15UL * i).ToString(), iter: 1, threads: 1);

        static bool ReadsBack(double value)
        {
            string text = value.ToString("E16", CultureInfo.InvariantCulture);
            return PrintedNumber.AtStartOf(text + "mm") == value
                && PrintedNumber.AtStartOf(text.Replace('E', 'D')) == value;
        }
    }

    [TestCase("mass = 1\nmass: 2\r\n")]
    [TestCase("mass=1\rmass=2")]
    [TestCase("step 3: size = 9, mass = 2 kg, cost = 4")]
    [TestCase("mass = 2\nbiomass = 3\nwing_mass = 4\nwing.mass = 5\nmass2 = 6\nmass[0] = 7")]
    [TestCase("mass = 2\ndry mass = 3")]
    [TestCase("MASS = 2")]
    [TestCase("mass = 2\nMass = 3")]
    [TestCase("mass (kg) : 2")]
    [TestCase("mass = 2\nNow the mass:\n")]
    [TestCase("""{"mass": 2, "wing": {"mass": 3}}""")]
    [TestCase("{\"m\\u0061ss\":\n 2}")]
    [TestCase("""{"results": {"mass": 2}, "cost": NaN}""")]
    [TestCase("{\"mass\": 1}\n{\"mass\": 2}\n")]
    [TestCase("time,mass\r\n0,1\r\n1,2\r\n")]
    [TestCase("Solving, wait\n\"a, b\",\"mass\"\nx,2\nDone, bye\nsteps,5\n")]
    [TestCase("time;mass [kg]\ns;kg\n0,5;2,0\n")]
    [TestCase("# time \t mass\n0.5 \t 2\n")]
    [TestCase("mass\n2\n")]
    [TestCase("mass = 1\ntime,mass\n0,2\n")]
    [TestCase("time,mass\n0,1\nmass = 2\n")]
    public void A_result_is_found_by_its_name(string text) => Assert.That(Find(Mass, text), Is.EqualTo(2));

    [TestCase("mass = 2\nmass = ******")]
    [TestCase("mass = 2\nmass: failed")]
    [TestCase("time,mass\n0,2\n1,*****\n")]
    [TestCase("time,mass\n0,2\n1,\n")]
    [TestCase("mass,2\ncost,3\n")]
    [TestCase("computing mass now\n1 2 3\n")]
    public void No_other_number_stands_in_for_a_result_that_is_spoilt(string text) =>
        Assert.That(Find(Mass, text), Is.Null);

    [Test]
    public void Letter_case_counts_between_names_that_differ_only_in_it() =>
        Assert.That(Find(SoughtResult.ByName("T", ["t"]), "t = 1"), Is.Null);

    [TestCase(@"tpd\s*=\s*(\S+)", "tpd = 1\ntpd = 2e0s targ= 3")]
    [TestCase(@"^total mass.*\n\s*(\S+)$", "total mass for set EALL\r\n\r\n   2.0E+00\r\nend")]
    [TestCase(@"at (?P<value>\d)", "at 2")]
    [TestCase(@"\d+(?= kg)", "1 m, 2 kg, 3 s")]
    public void A_pattern_gives_its_last_match(string pattern, string text) =>
        Assert.That(Find(SoughtResult.ByPattern("x", pattern), text), Is.EqualTo(2));

    [Test]
    public void A_result_is_found_wherever_a_long_text_is_cut([Range(0, 28, 4)] int shift)
    {
        string filler = new string('.', (1 << 20) - shift - 1) + "\n";
        string text = filler + "heading\n   25\nmass = 125\na,b\n1,7\n" + filler;
        SoughtResult[] sought = [SoughtResult.ByPattern("x", @"heading\s+(\S+)"), Mass, SoughtResult.ByName("b", [])];
        Assert.That(
            OutputSearch.Find(sought, new StringReader(text)).Select(found => found.Text),
            Is.EqualTo(new[] { "25", "125", "7" })
        );
    }

    private static SoughtResult Mass => SoughtResult.ByName("mass", ["dry mass"]);

    private static double? Find(SoughtResult result, string text) =>
        OutputSearch.Find([result], new StringReader(text))[0] is { } found
            ? PrintedNumber.AtStartOf(found.Text)
            : null;
}
