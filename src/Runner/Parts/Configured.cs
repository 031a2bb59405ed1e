using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A part made with the settings that a file gave it.</summary>
/// <param name="Part">What was named.</param>
/// <param name="Instance">The object that was made.</param>
/// <param name="Source">The keys that it was made from.</param>
/// <param name="Settings">Every setting, with the defaults filled in.</param>
/// <param name="Changed">
/// The settings that differ from the defaults, which stay the same when a later version adds one.
/// </param>
internal sealed record Configured<T>(Part Part, T Instance, MapNode Source, JsonObject Settings, JsonObject Changed)
{
    /// <summary>Runs a library's check, and puts its refusal on the line of the setting at fault.</summary>
    public void Check(Action<T> check, string subject, string cure = "") => Part.Guard(Source.Place, () =>
        {
            try
            {
                check(Instance);
                return Instance;
            }
            catch (ArgumentException error)
            {
                throw new InputException(PartBuilder.Refusal(error, Part, Source, subject).Message + cure);
            }
        });
}
