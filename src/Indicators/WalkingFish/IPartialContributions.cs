namespace MoeaKit.Indicators.WalkingFish;

/// <summary>Each box's exclusive volume as a sum that can be broken off and taken up again.</summary>
internal interface IPartialContributions : IDisposable
{
    bool IsComplete(int box);

    /// <summary>
    /// Adds to an incomplete box's sum until it passes <paramref name="enough"/> or nothing is left, and returns the
    /// sum. Its rivals are the other boxes among the first <paramref name="rivals"/>.
    /// </summary>
    double Grow(int box, int rivals, double enough);
}
