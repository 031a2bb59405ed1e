using System.Diagnostics;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

public sealed class ValueFormatTests
{
    private const string Oracle = """
        import sys
        for line in sys.stdin.read().splitlines():
            spec, text = line.split("|")
            value = int(float(text)) if spec.endswith("d") else float(text)
            print(spec % value if spec.startswith("%") else format(value, spec))
        """;

    [Test]
    public void Numbers_are_written_as_Python_writes_them()
    {
        string[] formats = ".3e|E|12.4f|.0f|.2f|#.0f|+.0e|g|.3G|#.4g|010.2f| .1f|*^11.1f|<9.2f|%-12.3e|%lf".Split('|');
        var random = new Random(1);
        double[] values =
        [
            0,
            0.5,
            1.5,
            2.5,
            0.125,
            -0.375,
            25,
            1e-5,
            1e-4,
            999999.5,
            9.9996,
            1e100,
            -1e-100,
            .. Enumerable.Range(0, 60).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-12, 12))),
        ];
        (string Format, double Value)[] cases =
        [
            .. from format in formats from value in values select (format, value),
            .. from format in new[] { "d", "5d", "+05d", "%-4d", "%.3d" }
            from value in new[] { 0.0, 42, -7, 1e15 }
            select (format, value),
        ];

        string python = ProgramFinder.Find("python3", AppContext.BaseDirectory, default);
        using Process oracle = OwnSession.Start([python, "-S", "-c", Oracle], AppContext.BaseDirectory);
        string input = string.Concat(cases.Select(one => $"{one.Format}|{Numbers.Format(one.Value)}\n"));
        string[] expected = Sandbox.Finish(oracle, input).Succeeded().Out.Split('\n')[..^1];
        Assert.That(cases.Select(one => ValueFormat.Parse(one.Format).OfNumber(one.Value, "")), Is.EqualTo(expected));
    }

    [TestCase(1.234567890123456E-05)]
    [TestCase(-9.876543210987654E-10)]
    [TestCase(2.2E-09)]
    public void A_plain_value_has_every_digit_and_survives_a_field_of_twenty_characters(double value)
    {
        string text = ValueFormat.Parse("").OfNumber(value, Numbers.Format(value));
        Assert.That(Sandbox.Number(text), Is.EqualTo(value));
        Assert.That(Sandbox.Number(text[..Math.Min(20, text.Length)]), Is.EqualTo(value).Within(1e-4).Percent);
    }

    [TestCase("6", "tin   ")]
    [TestCase(">6s", "   tin")]
    [TestCase("%6s", "   tin")]
    [TestCase("%-6.2s", "ti    ")]
    public void A_name_is_padded_as_each_language_does_it(string format, string expected) =>
        Assert.That(ValueFormat.Parse(format).OfName("tin"), Is.EqualTo(expected));
}
