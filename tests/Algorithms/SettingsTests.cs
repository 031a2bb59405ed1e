using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

public sealed class SettingsTests
{
    private static readonly Problem Line = new Formula(2, Formula.Line);

    private static IEnumerable<(Algorithm, string)> Wrong =>
        [
            (new HvEa { Reference = [1] }, "Reference"),
            (new SmsEmoa { Reference = [1, 2, 3] }, "Reference"),
            (new Nsga2 { Survival = new HypervolumeSurvival { Reference = [1, double.NaN] } }, "Reference"),
            (new Moead { Penalty = 50 }, "Penalty"),
            (new Moead { DifferentialEvolution = new() { Scale = 0.9 } }, "DifferentialEvolution"),
            (new SmsEmoa { Batch = 0 }, "Batch"),
            (new EpsilonMoea { Epsilon = [1, 2, 3] }, "Epsilon"),
            (new EpsilonMoea { Epsilon = [] }, "Epsilon"),
            (new EpsilonMoea { Epsilon = [0] }, "Epsilon"),
            (new Spea2 { Crossover = new Sbx { Probability = 2 } }, "Probability"),
            (new Spea2 { Tournament = new() { Size = 0 } }, "Size"),
        ];

    [TestCaseSource(nameof(Wrong))]
    public void A_wrong_setting_is_refused_by_name((Algorithm Algorithm, string Name) wrong) =>
        Assert.That(
            Assert.Throws<ArgumentException>(() => wrong.Algorithm.Validate(Line)).ParamName,
            Is.EqualTo(wrong.Name)
        );

    [Test]
    public void Every_exact_method_selects_alike(
        [Values(HypervolumeMethod.Wfg, HypervolumeMethod.Hso, HypervolumeMethod.Iwfg)] HypervolumeMethod method
    )
    {
        Solution[] pool = Pools.Sphere(new Random(1), 20, 4);
        long[] Kept(HypervolumeMethod m) =>
            Pools.Ids(
                new HypervolumeSurvival { Method = m }
                    .Keep(pool, 8, Pools.ProblemOf(4), new Random(1))
                    .Members
            );
        Assert.That(Kept(method), Is.EqualTo(Kept(HypervolumeMethod.Auto)));
    }

    [Test]
    public void A_fixed_reference_is_in_the_users_own_signs_and_draws_the_front_inside_it()
    {
        var problem = new Formula(Formula.Reals(3), [Objective.Minimize("f"), Objective.Maximize("g")], (x, f, c) =>
            (f[0], f[1]) = (x[0], x[0])
        );
        foreach (
            Algorithm algorithm in new Algorithm[]
            {
                new SmsEmoa { PopulationSize = 10, Reference = [0.9, 0.1] },
                new HvEa { PopulationSize = 10, Reference = [0.9, 0.1] },
                new SmsMix { PopulationSize = 10, Reference = [0.9, 0.1] },
            }
        )
            Assert.That(algorithm.Optimize(problem, 1000).Front.Select(s => s.Objectives[0]), Is.All.InRange(0.1, 0.9));
    }

    [Test]
    public void Units_do_not_change_what_is_found()
    {
        var stretched = new Formula(2, (x, f, c) =>
        {
            Formula.Line(x, f, c);
            f[1] *= 1024;
        });
        foreach (Algorithm algorithm in new Algorithm[] { new HvEa(), new SmsEmoa(), new Nsga2(), new EpsilonMoea() })
            Assert.That(
                Pools.Ids(algorithm.Optimize(stretched, 800).Front),
                Is.EqualTo(Pools.Ids(algorithm.Optimize(Line, 800).Front))
            );
    }

    [Test]
    public void A_batch_is_asked_for_at_once()
    {
        foreach (
            Algorithm algorithm in new Algorithm[]
            {
                new SmsEmoa { Batch = 7 },
                new EpsilonMoea { Batch = 7 },
            }
        )
        {
            Search search = algorithm.Start(Line, 1000);
            foreach (Candidate candidate in search.Ask())
                search.Tell(candidate.Evaluate());
            Assert.That(search.Ask(), Has.Count.EqualTo(7));
        }
    }

    [Test]
    public void A_derived_epsilon_fills_an_archive_of_about_the_populations_size([Values(2, 3)] int objectives) =>
        Assert.That(
            new EpsilonMoea { PopulationSize = 50 }
                .Optimize(new Dtlz2(objectives, 5), 5000)
                .Front,
            Has.Count.InRange(25, 100)
        );

    [Test]
    public void A_users_survival_rule_takes_over()
    {
        var rule = new Newest();
        foreach (
            Algorithm algorithm in new Algorithm[]
            {
                new HvEa { Survival = rule },
                new SmsEmoa { Survival = rule },
                new Nsga2 { Survival = rule },
                new Spea2 { Survival = rule },
            }
        )
            Assert.That(Pools.Ids(algorithm.Optimize(Line, 400).Front), Is.All.GreaterThan(300));
    }

    [Test]
    public void A_users_tournament_picks_the_parents()
    {
        var first = new FirstMember();
        foreach (
            Algorithm algorithm in new Algorithm[]
            {
                new HvEa { Tournament = first },
                new SmsEmoa { Tournament = first },
                new Nsga2 { Tournament = first },
                new EpsilonMoea { Tournament = first },
            }
        )
        {
            first.Picks = 0;
            algorithm.Optimize(Line, 200);
            Assert.That(first.Picks, Is.AtLeast(100));
        }
    }

    private sealed class Newest : Survival
    {
        public override Survivors Keep(
            IReadOnlyList<Solution> pool,
            int count,
            Problem problem,
            Random random,
            CancellationToken cancellationToken = default
        ) => new([.. pool.TakeLast(count)], new double[count]);
    }

    private sealed class FirstMember : Tournament
    {
        public int Picks { get; set; }

        public override int Pick(int count, Comparison<int> compare, Random random)
        {
            Picks++;
            return 0;
        }
    }
}
