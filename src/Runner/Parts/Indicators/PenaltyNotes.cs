using MoeaKit.Core;

namespace MoeaKit.Runner.Parts;

/// <summary>Tells the user of the values that were taken for penalties.</summary>
internal static class PenaltyNotes
{
    /// <param name="penalties">Penalties of which there are some.</param>
    /// <param name="signs">The objectives' directions.</param>
    /// <param name="nameOf">An objective as a message names it.</param>
    /// <param name="effect">What was done about them, as the end of a sentence.</param>
    public static string Of(Penalties penalties, Signs signs, Func<int, string> nameOf, string effect)
    {
        IEnumerable<string> values =
            from found in penalties.Found
            let beyond = signs.Maximized[found.Objective] ? "less" : "more"
            select Invariant($"{nameOf(found.Objective)} of {signs.Turn(found.Least, found.Objective):g6} or {beyond}");
        return $"{string.Join(", or ", values)} looks like a penalty, so {effect}. "
            + "A model does better to answer nan for a design that it rejects.";
    }
}
