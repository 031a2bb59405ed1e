using System.Globalization;
using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

public class PagmoTests
{
    // pagmo's WFG8 biases a variable by earlier ones that are already biased. The paper and pymoo's data use them as
    // they came.
    private static readonly string[] Names = [.. Benchmarks.Uf, .. Benchmarks.Wfg.Except(["wfg8"])];

    [TestCaseSource(nameof(Names))]
    public void Objectives_and_bounds_match_pagmo(string name)
    {
        double[][] rows =
        [
            .. File.ReadLines(Repository.PathOf("tests/Problems/pagmo.csv"))
                .Select(line => line.Split(','))
                .Where(cells => cells[0] == name)
                .Select(cells =>
                    Array.ConvertAll(cells[1..], text => double.Parse(text, CultureInfo.InvariantCulture))
                ),
        ];

        Assert.That(rows, Is.Not.Empty);
        foreach (double[] row in rows)
        {
            Problem problem = Benchmarks.Create(name, objectives: row.Length - 2, variables: (int)row[0]);
            Assert.That(problem.ObjectivesAt(Design(problem.Space, (int)row[1])), Is.EqualTo(row[2..]).Within(1e-11));
        }
    }

    private static double[] Design(DesignSpace space, int number) =>
        [
            .. space.Min.Select(
                (min, i) =>
                    min
                    + ((space.Max[i] - min) * (((((i + 1) * (17 + (20 * number))) + (7 * number)) % 101) + 0.5) / 101)
            ),
        ];
}
