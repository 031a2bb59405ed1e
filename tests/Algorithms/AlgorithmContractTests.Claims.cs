using MoeaKit.Core;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    /// <summary>Every algorithm must be listed.</summary>
    private static readonly Dictionary<string, Claim> Claims = new()
    {
        // Its two halves are shown to converge under their own names.
        ["Auto"] = Claim.IgnoresUnits,
        ["Ehvi"] = Claim.All & ~Claim.FullPopulation,
        ["HvEa"] = Claim.All,
        ["SmsEmoa"] = Claim.All,
        ["SmsMix"] = Claim.All,
        ["Nsga2"] = Claim.All,
        ["Spea2"] = Claim.All & ~Claim.IgnoresUnits,
        ["EpsilonMoea"] = Claim.All,
        ["Nsga3"] = Claim.All,
        ["Ibea"] = Claim.All,
        ["Moead"] = Claim.All & ~Claim.FullPopulation,
        ["Rvea"] = Claim.Converges | Claim.HugsConstraints,
        ["Gde3"] = Claim.All,
        ["Smpso"] = Claim.All & ~Claim.HugsConstraints,
        ["MoCmaEs"] = Claim.All & ~Claim.HugsConstraints,
        ["RandomSearch"] = Claim.IgnoresUnits | Claim.FullPopulation,
    };

    /// <summary>What only some algorithms promise.</summary>
    [Flags]
    private enum Claim
    {
        /// <summary>It learns from what it has evaluated.</summary>
        Converges = 1,

        /// <summary>Scaling an objective by a power of two changes no choice.</summary>
        IgnoresUnits = 2,

        /// <summary>The population is always whole, and holds no solution twice.</summary>
        FullPopulation = 4,

        /// <summary>
        /// It settles quickly on the edge of the feasible region. Moves of every variable at once mostly cross it, and
        /// need four times the budget.
        /// </summary>
        HugsConstraints = 8,

        All = Converges | IgnoresUnits | FullPopulation | HugsConstraints,
    }

    [Test]
    public void Its_claims_are_listed() => Assert.That(Claims, Does.ContainKey(type.Name));

    [Test]
    public void Scaling_an_objective_by_a_power_of_two_changes_nothing([Values(2, 3)] int objectives)
    {
        Requires(Claim.IgnoresUnits);
        var sphere = new Dtlz2(objectives, 5);
        double[] Run(double first, double last) =>
            Designs(
                Create()
                    .Optimize(new Formula(Formula.Reals(5), sphere.Objectives, (x, f, c) =>
                        {
                            sphere.Evaluate(x, f, c);
                            f[0] *= first;
                            f[^1] *= last;
                        }), 400)
            );
        Assert.That(Run(1024, 1 / 64.0), Is.Not.Empty.And.EqualTo(Run(1, 1)));
    }

    [Test]
    public void A_kind_of_variable_is_searched_or_refused_by_name([Values] VariableKind kind)
    {
        Variable[] everyKind =
        [
            Variable.Real("odd", 0, 3),
            Variable.Integer("odd", 0, 3),
            Variable.Binary("odd"),
            Variable.Choice("odd", "a", "b"),
            Variable.Permutation("odd", 3),
            Variable.Ordered("odd", 1, 2, 5),
            Variable.Shares("odd", "a", "b"),
        ];
        Variable odd = everyKind.Single(variable => variable.Kind == kind);
        var problem = new Formula([.. Formula.Reals(3), odd], TwoObjectives, Formula.Line);
        int budget = Create().Budget(60);
        if (Create().Handles(kind))
            Assert.That(Create().Optimize(problem, budget).Evaluations, Is.EqualTo(budget));
        else
            Assert.That(
                Assert.Throws<ArgumentException>(() => Create().Start(problem, 60)).Message,
                Does.Contain($"the {kind} variable 'odd'").IgnoreCase
            );
    }

    private bool Makes(Claim claim) => Claims[type.Name].HasFlag(claim);

    private bool Handles(Problem problem) => Create().Algorithm.FirstUnhandled(problem) is null;

    private void Requires(Claim claim)
    {
        if (!Makes(claim))
            Assert.Ignore($"It does not claim {claim}.");
    }

    private Problem IfHandled(Problem problem)
    {
        if (!Handles(problem))
            Assert.Ignore("It refuses these kinds of variable.");
        return problem;
    }
}
