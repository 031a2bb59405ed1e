namespace MoeaKit.Algorithms.Tests;

/// <summary>
/// A study that leaves a setting out relies on its default, so these must not drift from the libraries named.
/// </summary>
public sealed class DefaultsTests
{
    [Test]
    public void NSGA_III_and_RVEA_have_those_of_pymoo()
    {
        Assert.That(Operators(new Nsga3()), Is.EqualTo((1.0, 30.0, 20.0)));
        Assert.That(Operators(new Rvea()), Is.EqualTo((1.0, 30.0, 20.0)));
        Assert.That((new Rvea().Alpha, new Rvea().Adaptation), Is.EqualTo((2.0, 0.1)));
    }

    [Test]
    public void MOEAD_has_those_of_jMetal()
    {
        var moead = new Moead();
        Assert.That(
            (moead.Neighbors, moead.Locality, moead.Replacements, moead.Penalty),
            Is.EqualTo((20, 0.9, 2, 5.0))
        );
        Assert.That(
            (moead.DifferentialEvolution.Scale, moead.DifferentialEvolution.CrossoverRate),
            Is.EqualTo((0.5, 1.0))
        );
    }

    [Test]
    public void IBEA_and_SMPSO_have_those_of_PlatEMO_but_for_the_inertia_of_jMetal()
    {
        Assert.That(new Ibea().Kappa, Is.EqualTo(0.05));
        Assert.That((new Smpso().Turbulence, new Smpso().Inertia), Is.EqualTo((0.15, 0.1)));
    }

    [Test]
    public void GDE3_and_SBX_have_those_of_MOEA_Framework()
    {
        Assert.That((new Gde3().Scale, new Gde3().CrossoverRate), Is.EqualTo((0.5, 0.1)));
        Assert.That((new Sbx().Probability, new Sbx().Index), Is.EqualTo((1.0, 15.0)));
    }

    private static (double Probability, double CrossoverIndex, double MutationIndex) Operators(
        GeneticAlgorithm algorithm
    ) =>
        (
            ((Sbx)algorithm.Crossover).Probability,
            ((Sbx)algorithm.Crossover).Index,
            ((PolynomialMutation)algorithm.Mutation).Index
        );
}
