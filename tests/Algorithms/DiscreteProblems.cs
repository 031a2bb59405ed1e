using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

/// <summary>Problems small enough to enumerate, yet far larger than the budgets that they are searched with.</summary>
internal static class DiscreteProblems
{
    private static readonly Objective[] Two = [Objective.Minimize("f"), Objective.Minimize("g")];
    private static readonly Dictionary<string, Lazy<(Problem, Solution[])>> Solved = new()
    {
        ["knapsack"] = Solve(Knapsack()),
        ["tour"] = Solve(Tour()),
        ["schedule"] = Solve(Schedule()),
        ["design"] = Solve(Design(Variable.Real("width", 0, 0))),
    };

    public static (Problem Problem, Solution[] Front) Named(string name) => Solved[name].Value;

    /// <summary>
    /// Every kind of variable. Its front needs a width of 0, a choice that is not at an end of its list, and one order
    /// of the 120.
    /// </summary>
    public static Problem Design(Variable width) =>
        new Formula(
            [
                width,
                Variable.Integer("ribs", 1, 12),
                Variable.Integer("bolts", -4, 5),
                Variable.Binary("coated"),
                Variable.Choice("metal", "a", "b", "c", "d"),
                Variable.Permutation("steps", 5),
            ],
            Two,
            (x, f, c) =>
            {
                double waste = x[0] + Math.Abs(x[2] - 3) + (x[4] == 2 ? 0 : 2);
                for (int i = 0; i < 5; i++)
                    waste += x[5 + i] == (2 * i + 1) % 5 ? 0 : 0.5;
                (f[0], f[1], c[0]) = (x[1] + 0.5 * x[3] + waste, 12 / (x[1] + 0.5 * x[3]) + waste, x[1] + x[2]);
            },
            Constraint.AtMost("parts", 13)
        );

    /// <summary>Too large to enumerate, but with one objective whose least value is known to be 1.</summary>
    public static Problem Large(string name)
    {
        Objective[] cost = [Objective.Minimize("cost")];
        double[][] jobs = Table(30, 2);
        double Completion(IEnumerable<double[]> order) =>
            order
                .Aggregate((Time: 0.0, Sum: 0.0), (s, job) => (s.Time + job[0], s.Sum + job[1] * (s.Time + job[0])))
                .Sum;
        double bySmithsRule = Completion(jobs.OrderBy(job => job[0] / job[1]));
        static double Chord(double steps) => Math.Abs(Math.Sin(Math.PI * steps / 30));
        return name switch
        {
            "ring" => new Formula([Variable.Permutation("city", 30)], cost, (x, f, c) =>
            {
                f[0] = 0;
                for (int i = 0; i < 30; i++)
                    f[0] += Chord(7 * (x[i] - x[(i + 1) % 30])) / Chord(1) / 30;
            }),
            "jobs" => new Formula([Variable.Permutation("job", 30)], cost, (x, f, c) =>
                f[0] = Completion(x.ToArray().Select(job => jobs[(int)job])) / bySmithsRule
            ),
            _ => new Formula(
                [
                    .. Formula.Reals(1),
                    .. Enumerable
                        .Range(0, 30)
                        .Select(i =>
                            i < 15 ? Variable.Binary($"b{i}") : Variable.Choice($"c{i}", "p", "q", "r", "s", "t")
                        ),
                ],
                cost,
                (x, f, c) =>
                    f[0] = 1 + x[0] + x[1..].ToArray().Where((value, i) => value != i % (i < 15 ? 2 : 5)).Count()
            ),
        };
    }

    private static Formula Knapsack()
    {
        double[][] items = Table(16, 3);
        return new(
            Enumerable.Range(0, 16).Select(i => Variable.Binary($"take{i}")),
            [Objective.Maximize("f"), Objective.Maximize("g")],
            (x, f, c) =>
            {
                (f[0], f[1], c[0]) = (0, 0, 0);
                for (int i = 0; i < x.Length; i++)
                    (f[0], f[1], c[0]) = (
                        f[0] + x[i] * items[i][0],
                        f[1] + x[i] * items[i][1],
                        c[0] + x[i] * items[i][2]
                    );
            },
            Constraint.AtMost("weight", items.Sum(item => item[2]) / 2)
        );
    }

    /// <summary>A round trip from a depot, whose cities lie differently on two maps.</summary>
    private static Formula Tour()
    {
        double[][] cities = Table(9, 4);
        return new([Variable.Permutation("city", 8)], Two, (x, f, c) =>
        {
            f.Clear();
            for (int leg = 0; leg <= 8; leg++)
            {
                double[] from = cities[leg == 0 ? 8 : (int)x[leg - 1]];
                double[] to = cities[leg == 8 ? 8 : (int)x[leg]];
                for (int j = 0; j < 2; j++)
                    f[j] += Math.Round(double.Hypot(from[j] - to[j], from[j + 2] - to[j + 2]));
            }
        });
    }

    /// <summary>One machine: weighted completion time against tardiness.</summary>
    private static Formula Schedule()
    {
        double[][] jobs = Table(8, 3);
        return new([Variable.Permutation("job", 8)], Two, (x, f, c) =>
        {
            f.Clear();
            double time = 0;
            foreach (double job in x)
            {
                time += jobs[(int)job][0];
                (f[0], f[1]) = (f[0] + jobs[(int)job][1] * time, f[1] + Math.Max(0, time - 4 * jobs[(int)job][2]));
            }
        });
    }

    private static double[][] Table(int rows, int columns)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, rows)
                .Select(_ => Enumerable.Range(0, columns).Select(_ => (double)random.Next(10, 100)).ToArray()),
        ];
    }

    private static Lazy<(Problem, Solution[])> Solve(Problem problem) =>
        new(() =>
        {
            List<Solution> front = [];
            foreach (
                Solution solution in Completions(problem.Space, []).Select(x => new Candidate(problem, 0, x).Evaluate())
            )
            {
                if (!solution.IsFeasible || front.Exists(kept => kept.Dominates(solution)))
                    continue;
                front.RemoveAll(solution.Dominates);
                front.Add(solution);
            }
            return (problem, [.. front]);
        });

    private static IEnumerable<double[]> Completions(DesignSpace space, double[] start)
    {
        if (start.Length == space.Length)
            return [start];
        Variable next = space.Slots[start.Length];
        return Enumerable
            .Range((int)next.Min, (int)(next.Max - next.Min) + 1)
            .Select(value => (double)value)
            .Except(start.Where((_, slot) => space.Slots[slot] == next))
            .SelectMany(value => Completions(space, [.. start, value]));
    }
}
