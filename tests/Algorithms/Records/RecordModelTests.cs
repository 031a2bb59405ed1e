using CsCheck;
using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

/// <summary>Drives searches on one journal at random, and holds them against a plain dictionary.</summary>
public class RecordModelTests
{
    private static readonly Algorithm[] Algorithms =
    [
        new Nsga2 { PopulationSize = 6 },
        new SmsMix { PopulationSize = 5 },
        new SmsEmoa { PopulationSize = 4, Batch = 3 },
        new Gde3 { PopulationSize = 5 },
        new Moead { PopulationSize = 5 },
        new Smpso { PopulationSize = 4 },
        new EpsilonMoea { PopulationSize = 4 },
        new RandomSearch { PopulationSize = 3 },
    ];

    [Test]
    public void No_result_is_lost_moved_or_asked_for_twice([Values] bool isDiscrete)
    {
        for (uint seed = 1; seed <= 100; seed++)
            Gen.Int.Sample(
                script => new Lab(isDiscrete, new Random(script), new MemoryStream()).Work(),
                seed: new PCG(1, seed).ToString(),
                iter: 1,
                threads: 1
            );
    }

    private sealed class Lab(bool isDiscrete, Random random, Stream journal)
    {
        private readonly Problem problem = Problem.From(
            [isDiscrete ? Variable.Integer("x", 0, 9) : Variable.Real("x", 0, 9), Variable.Integer("n", 0, 5)],
            [Objective.Minimize("f"), Objective.Maximize("g")],
            x => x
        );

        private readonly Dictionary<long, string> asked = [];
        private readonly Dictionary<string, double?> results = [];
        private readonly SortedSet<long> waiting = [];
        private (Algorithm Algorithm, int Budget, int Seed) settings;
        private Search search;
        private bool mayDiverge;

        public void Work()
        {
            Reopen(changesSettings: true);
            for (int move = 0; move < 120; move++)
            {
                switch (random.Next(20))
                {
                    case < 5:
                        Note(search.Ask(random.Next(6)), mustBeNew: true);
                        break;
                    case < 6:
                        Note(search.Ask(), mustBeNew: false);
                        break;
                    case < 16:
                        Tell();
                        break;
                    case < 18:
                        Add();
                        break;
                    default:
                        Reopen(changesSettings: random.Next(2) == 0);
                        break;
                }
                Assert.That(
                    search.Pending.Select(c => (c.Id, Key(c.Variables))),
                    Is.EqualTo(waiting.Select(id => (id, asked[id])))
                );
                Assert.That(search.Evaluations, Is.EqualTo(asked.Count - waiting.Count));
            }
            var stored = Journal
                .Read(journal, problem)
                .ToDictionary(s => Key(s.Variables), s => s.IsFailed ? (double?)null : s.Objectives[0]);
            Assert.That(stored, Is.EquivalentTo(results));
        }

        private static string Key(IEnumerable<double> design) => string.Join(' ', design);

        private void Reopen(bool changesSettings)
        {
            if (changesSettings)
                settings = (Algorithms[random.Next(Algorithms.Length)], random.Next(1, 120), random.Next(3));
            search = settings.Algorithm.Start(problem, settings.Budget, settings.Seed, new() { Journal = journal });
            mayDiverge |= changesSettings && (asked.Count > 0 || results.Count > 0);
            if (!mayDiverge)
                Assert.That(search.Resumption?.Diverged, Is.Not.True);
        }

        private void Note(IReadOnlyList<Candidate> candidates, bool mustBeNew)
        {
            foreach (Candidate candidate in candidates.Where(candidate => mustBeNew || !waiting.Contains(candidate.Id)))
            {
                string design = Key(candidate.Variables);
                Assert.That(
                    asked.ContainsValue(design) || results.ContainsKey(design),
                    Is.False,
                    $"{design} was asked for again"
                );
                asked.Add(candidate.Id, design);
                waiting.Add(candidate.Id);
                Assert.That(asked, Has.Count.AtMost(settings.Budget));
            }
        }

        private void Tell()
        {
            if (waiting.Count == 0)
                return;
            long id = waiting.ElementAt(random.Next(waiting.Count));
            double? value = random.Next(6) == 0 ? null : random.NextDouble();
            search.Tell(id, [value ?? double.NaN, random.NextDouble()]);
            waiting.Remove(id);
            results.Add(asked[id], value);
            Assert.That(() => search.Tell(id, [0, 0]), Throws.ArgumentException);
        }

        private void Add()
        {
            double[] design = problem.Space.Sample(random);
            if (asked.ContainsValue(Key(design)) || !results.TryAdd(Key(design), random.NextDouble()))
                return;
            search.Add(design, [results[Key(design)].Value, random.NextDouble()]);
        }
    }
}
