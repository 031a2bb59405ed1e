using static System.FormattableString;

namespace MoeaKit.Indicators.Methods;

/// <summary>What every hypervolume computation asks of its reference point.</summary>
internal static class ReferenceRules
{
    public static void Check(ReadOnlySpan<double> reference)
    {
        if (reference.Length is < 1 or > PointSet.MaxObjectives)
            throw new ArgumentException(
                $"The reference has {reference.Length} values, but must have 1 to {PointSet.MaxObjectives}: "
                    + "one for each objective.",
                nameof(reference)
            );
        for (int j = 0; j < reference.Length; j++)
        {
            if (!double.IsFinite(reference[j]))
                throw new ArgumentException(
                    Invariant($"Column {j} (counted from 0) of the reference is {reference[j]}. ")
                        + "Give a finite value, a little worse than the worst point's.",
                    nameof(reference)
                );
        }
    }

    /// <summary>The refusal of a reference so far away that the <paramref name="answer"/> overflows.</summary>
    public static ArgumentException TooLarge(string answer) =>
        new(
            $"The {answer} is beyond 1.8E+308, the largest double. "
                + "Scale the objectives down, or bring the reference nearer."
        );
}
