using System.Globalization;
using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>A row of Glasmachers' tables.</summary>
public sealed record PublishedSet(string Name, int Objectives, double Corner, int Points, double Median, double Best)
{
    public static IEnumerable<PublishedSet> All =>
        from line in File.ReadLines(Repository.PathOf("tests/Problems/OptimalSets/glasmachers.csv")).Skip(2)
        let cells = line.Split(',')
        select new PublishedSet(
            cells[0],
            (int)Number(cells[1]),
            Number(cells[2]),
            (int)Number(cells[3]),
            Number(cells[4]),
            Number(cells[5])
        );

    public double[] Reference => [.. Enumerable.Repeat(Corner, Objectives)];

    public Problem Problem =>
        Name switch
        {
            "zdt1" => new Zdt1(),
            "zdt2" => new Zdt2(),
            "zdt3" => new Zdt3(),
            "zdt6" => new Zdt6(),
            "dtlz1" => new Dtlz1(Objectives),
            _ => new Dtlz2(Objectives),
        };

    public override string ToString() =>
        FormattableString.Invariant($"{Name}, {Objectives} objectives, {Points} points");

    private static double Number(string text) =>
        text.Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);
}
