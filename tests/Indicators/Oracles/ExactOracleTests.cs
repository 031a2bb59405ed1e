namespace MoeaKit.Indicators.Tests.Oracles;

public class ExactOracleTests
{
    private static IEnumerable<KnownCase> SmallCases => KnownCase.All.Where(known => known.Reference.Length <= 4);

    [TestCaseSource(nameof(SmallCases))]
    public void The_oracle_gives_the_known_answers(KnownCase known)
    {
        Assert.That(ExactOracle.Volume(known.Points, known.Reference), Is.EqualTo(known.Hypervolume).Within(1).Ulps);
        Assert.That(
            ExactOracle.Contributions(known.Points, known.Reference),
            Is.EqualTo(known.Contributions).Within(1).Ulps
        );
    }
}
