using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

/// <summary>Keeps the tests' sources, and those of the commands that they start, out of the user's cache.</summary>
[SetUpFixture]
[FixtureLifeCycle(LifeCycle.SingleInstance)]
public sealed class OwnCache
{
    [OneTimeSetUp]
    public static void Choose() =>
        Environment.SetEnvironmentVariable(CacheFolder.Variable, Path.Combine(AppContext.BaseDirectory, "cache"));
}
