using MoeaKit.Core;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

/// <summary>What NSGA-III, MOEA/D and RVEA promise beyond the contract of every algorithm.</summary>
public sealed class DirectedAlgorithmTests
{
    [Test]
    public void Each_direction_gets_a_solution_where_it_meets_the_sphere(
        [Values("nsga3", "rvea", "tchebycheff", "pbi", "de")] string name
    )
    {
        Algorithm algorithm = name switch
        {
            "nsga3" => new Nsga3 { Divisions = 4 },
            "rvea" => new Rvea { Divisions = 4 },
            _ => new Moead
            {
                Divisions = 4,
                Scalarizing = name == "tchebycheff" ? Scalarizing.Tchebycheff : Scalarizing.Pbi,
                Breeding = name == "de" ? Breeding.De : Breeding.Sbx,
            },
        };
        IReadOnlyList<Solution> front = algorithm.Optimize(new Dtlz2(3, 5), 8000).Front;
        Solution[] targets = Pools.Of([
            .. new Layers(3, 4, 0)
                .Weights()
                .Select(w => w.Select(share => share / Math.Sqrt(w.Sum(v => v * v))).ToArray()),
        ]);
        // Neighbouring targets are at least 0.3 apart.
        Assert.That(targets.Max(target => front.Min(found => Pools.Distance(target, found))), Is.LessThan(0.1));
    }

    [Test]
    public void Normalizing_spreads_MOEAD_over_objectives_of_unlike_units()
    {
        var problem = new Formula(2, (x, f, c) =>
        {
            Formula.Line(x, f, c);
            f[1] *= 1000;
        });
        int Middle(bool normalize) =>
            new Moead { PopulationSize = 21, Normalize = normalize }
                .Optimize(problem, 3000)
                .Front.Count(s => s.Objectives[0] is > 0.22 and < 0.78);
        Assert.That(Middle(normalize: true), Is.InRange(9, 13));
        Assert.That(Middle(normalize: false), Is.LessThan(3));
    }

    [Test]
    public void RVEA_spreads_over_two_objectives_whose_units_are_far_apart([Values(1e3, 1e9)] double scale)
    {
        var problem = new Formula(2, (x, f, c) =>
        {
            Formula.Line(x, f, c);
            f[1] *= scale;
        });
        IReadOnlyList<Solution> front = new Rvea { PopulationSize = 11 }
            .Optimize(problem, 3000)
            .Front;
        // The vectors meet the front 0.1 apart.
        Assert.That(
            Enumerable.Range(0, 11).Max(i => front.Min(s => Math.Abs(s.Objectives[0] - i / 10.0))),
            Is.LessThan(0.1)
        );
    }

    [Test]
    public void Differential_evolution_refuses_a_permutation() =>
        Assert.That(
            () => new Moead { Breeding = Breeding.De }.Validate(DiscreteProblems.Named("tour").Problem),
            Throws.ArgumentException.With.Message.Contains("permutation")
        );

    [Test]
    public void Differential_evolution_and_PBI_cope_with_failures_and_a_tiny_population(
        [Values(2, 3, 20)] int population,
        [Values(1e-300, 5e307)] double scale
    )
    {
        var problem = new Formula(2, (x, f, c) =>
        {
            if (x[1] < 0.8)
                (f[0], f[1]) = (x[0] * scale, (1 - x[0] + x[1]) * scale);
        });
        Result result = new Moead
        {
            PopulationSize = population,
            Breeding = Breeding.De,
            Scalarizing = Scalarizing.Pbi,
            Batch = 5,
        }.Optimize(problem, 1503);
        Assert.That(result.Evaluations, Is.EqualTo(1503));
        Assert.That(result.Front.Min(s => s.Variables[1]), Is.LessThan(0.02));
    }
}
