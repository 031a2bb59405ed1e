using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public class SchemaTests
{
    [Test]
    public void The_committed_schema_is_current() =>
        Assert.That(
            File.ReadAllText(Repository.PathOf("experiments/experiment.schema.json")).ReplaceLineEndings("\n"),
            Is.EqualTo(JsonFile.TextOf(ExperimentSchema.Of(Catalog.BuiltIn()))),
            "Refresh it: dotnet run --project src/Runner -- schema > experiments/experiment.schema.json"
        );

    [Test]
    public void Every_kind_of_part_has_a_name_to_choose() =>
        Assert.That(
            ExperimentSchema.Of(Catalog.BuiltIn()).ToJsonString(),
            Does.Contain("\"enum\":[\"tournament\"]").And.Not.Contain("\"enum\":[]")
        );
}
