using System.Globalization;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Fronts;

/// <summary>Points to minimise, one after another, and their reference point.</summary>
internal sealed record Front(double[] Values, double[] Reference)
{
    public int Objectives => Reference.Length;

    public int Count => Values.Length / Objectives;

    public IEnumerable<double[]> Rows => Values.Chunk(Objectives);

    public PointSet ToPointSet() => PointSet.From(Values, Objectives);

    public static string Format(IEnumerable<double> values) =>
        string.Join(' ', values.Select(x => x.ToString(CultureInfo.InvariantCulture)));

    public static double[] Parse(string text) =>
        [
            .. text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(x => double.Parse(x, CultureInfo.InvariantCulture)),
        ];
}
