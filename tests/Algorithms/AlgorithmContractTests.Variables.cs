using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    private static readonly Objective[] TwoObjectives = [Objective.Minimize("f"), Objective.Minimize("g")];

    private static Problem Mixed => DiscreteProblems.Design(Variable.Real("width", 0, 5));

    [Test]
    public void An_enumerated_front_is_nearly_covered([Values("knapsack", "tour", "schedule", "design")] string name)
    {
        Requires(Claim.Converges);
        (Problem problem, Solution[] front) = DiscreteProblems.Named(name);
        Assert.That(
            Coverage(Create(population: 30).Optimize(IfHandled(problem), 2000).Front, front),
            Is.InRange(0.95, 1 + 1e-12)
        );
    }

    [TestCase("ring", 14_000)]
    [TestCase("jobs", 8000)]
    [TestCase("switches", 8000)]
    public void A_known_optimum_of_thirty_variables_is_reached(string name, int budget)
    {
        if (type != typeof(Nsga2) && type != typeof(SmsEmoa) && type != typeof(SmsMix))
            Assert.Ignore("These long runs try the operators, so one algorithm stands for each way of breeding.");
        Assert.That(
            Create().Optimize(DiscreteProblems.Large(name), budget).Front[0].Objectives[0],
            Is.EqualTo(1).Within(0.001)
        );
    }

    [Test]
    public void A_real_variable_converges_beside_discrete_ones()
    {
        Requires(Claim.Converges);
        Assert.That(
            Coverage(
                Create(population: 30).Optimize(IfHandled(Mixed), 4000).Front,
                DiscreteProblems.Named("design").Front
            ),
            Is.InRange(0.95, 1 + 1e-12)
        );
    }

    [Test]
    public void Integers_converge_beside_a_real()
    {
        Requires(Claim.Converges);
        var problem = new Formula(
            [.. Formula.Reals(1), Variable.Integer("m", -50, 50), Variable.Integer("n", 0, 9)],
            TwoObjectives,
            (x, f, c) => Formula.Line([x[0], Math.Abs(x[1] - 17), Math.Abs(x[2] - 3)], f, c)
        );
        Assert.That(
            Create().Optimize(IfHandled(problem), 1500).Front.Count(s => s.Variables is [_, 17, 3]),
            Is.GreaterThan(5)
        );
    }

    [Test]
    public void A_space_of_one_design_is_evaluated_once()
    {
        Result result = Create()
            .Optimize(new Formula([Variable.Real("fixed", 2, 2)], TwoObjectives, (x, f, c) => f.Fill(x[0])), 100);
        Assert.That(
            (result.Evaluations, result.StopReason, result.Front.Count),
            Is.EqualTo((1L, StopReason.Exhausted, 1))
        );
    }

    [Test]
    public void A_small_space_is_exhausted_without_a_repeat([Values(2, 20, 72, 100)] int population)
    {
        List<string> designs = [];
        Variable[] variables =
        [
            Variable.Integer("n", -1, 0),
            Variable.Binary("b"),
            Variable.Choice("c", "x", "y", "z"),
            Variable.Permutation("p", 3),
        ];
        var problem = new Formula(variables, TwoObjectives, (x, f, c) =>
        {
            designs.Add(string.Join(' ', x.ToArray()));
            Formula.Line(x, f, c);
        });
        Result result = Create(population, batch: 5).Algorithm.Optimize(IfHandled(problem), 1000);
        Assert.That(result.StopReason, Is.EqualTo(StopReason.Exhausted));
        Assert.That(designs, Has.Count.EqualTo(2 * 2 * 3 * 6).And.Unique);
    }

    [Test]
    public void Equal_bounds_cause_no_division_by_zero() => AssertConvergesBeside(Variable.Real("fixed", 2, 2));

    [Test]
    public void An_integer_fixed_at_one_value_keeps_it() => AssertConvergesBeside(Variable.Integer("fixed", 2, 2));

    [Test]
    public void A_users_permutation_operators_make_every_move()
    {
        Subject algorithm = Create();
        if (type.GetProperty(nameof(SmsMix.Permutations)) is { } operators)
            operators.SetValue(algorithm.Algorithm, new FirstItemStays());
        else
            Assert.Ignore("It has no operators for permutations.");
        List<double[]> orders = [];
        var problem = new Formula([.. Formula.Reals(3), Variable.Permutation("p", 4)], TwoObjectives, (x, f, c) =>
        {
            orders.Add(x[3..].ToArray());
            Formula.Line(x, f, c);
        });
        int size = algorithm.PopulationSizeFor(problem);
        algorithm.Optimize(
            problem,
            400,
            options: new()
            {
                InitialDesigns =
                [
                    .. Enumerable.Range(0, size).Select(i => new[] { (double)i / size, 1, 1, 2, 0, 1, 3 }),
                ],
            }
        );
        Assert.That(orders.Select(order => string.Concat(order)).Distinct().Order(), Is.EqualTo(["2013", "2310"]));
    }

    [Test]
    public void A_parent_outside_the_bounds_has_only_valid_descendants()
    {
        double[] stray = [-7, 99, 0.4, 3, -1, 9, 9, 9, double.NaN, 0];
        Search search = Create()
            .Start(
                IfHandled(Mixed),
                300,
                options: new() { InitialDesigns = [.. Enumerable.Repeat(stray, Create().PopulationSizeFor(Mixed))] }
            );
        while (!search.IsFinished)
        {
            foreach (Candidate candidate in search.Ask())
            {
                double[] x = [.. candidate.Variables];
                Assert.That(
                    x is [>= 0 and <= 5, >= 1 and <= 12, >= -4 and <= 5, 0 or 1, >= 0 and <= 3, ..]
                        && x[1..].All(double.IsInteger)
                );
                Assert.That(x[5..].Order(), Is.EqualTo(Enumerable.Range(0, 5)));
                search.Tell(candidate.Evaluate());
            }
        }
    }

    /// <summary>The share of the true front's hypervolume, up to its worst values plus a tenth of its range.</summary>
    private static double Coverage(IReadOnlyList<Solution> found, Solution[] front)
    {
        double[] reference =
        [
            .. Enumerable
                .Range(0, 2)
                .Select(j => 1.1 * front.Max(s => s.Minimized[j]) - 0.1 * front.Min(s => s.Minimized[j])),
        ];
        return Hypervolume.Of(Solution.PointsOf(found), reference)
            / Hypervolume.Of(Solution.PointsOf(front), reference);
    }

    private void AssertConvergesBeside(Variable fixedAtTwo)
    {
        Result result = Create()
            .Optimize(IfHandled(new Formula([.. Formula.Reals(3), fixedAtTwo], TwoObjectives, Formula.Line)), 1500);
        Assert.That(result.FailedEvaluations, Is.Zero);
        Assert.That(result.Front.Select(s => s.Variables[3]).ToArray(), Has.Length.GreaterThan(5).And.All.EqualTo(2));
        if (Makes(Claim.Converges))
            Assert.That(result.Front.Average(s => s.Objectives.Sum()), Is.InRange(1, 1.03));
    }

    private sealed class FirstItemStays : PermutationOperators
    {
        public override void Cross(Span<double> first, Span<double> second, Variable variable, Random random) =>
            second.CopyTo(first);

        public override void Mutate(Span<double> order, Variable variable, Random random) => order[1..].Reverse();
    }
}
