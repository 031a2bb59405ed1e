using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base(
            "schema",
            "Print the JSON Schema of experiment files, for editors.\nExample: moeakit schema > experiment.schema.json"
        ) => SetAction(_ => terminal.Out.Write(JsonFile.TextOf(ExperimentSchema.Of(Catalog.BuiltIn()))));
}
