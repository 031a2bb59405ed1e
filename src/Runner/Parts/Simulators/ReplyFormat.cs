using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A reply is one number for each of these names.</summary>
internal sealed class ReplyFormat(IReadOnlyList<string> names)
{
    public const string OnlyReplies = "Print only replies on standard output, and anything else on standard error.";

    /// <exception cref="EvaluationException">The line is no reply.</exception>
    public double[] Parse(string line)
    {
        string[] words = Words(line);
        double[] values = new double[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            if (Numbers.TryParse(words[i], out values[i]))
                continue;
            bool hasCommas =
                words[i].Contains(',', StringComparison.Ordinal) && Numbers.TryParse(words[i].Split(',')[0], out _);
            throw new EvaluationException(
                $"The reply {InputException.Quote(line)} has {InputException.Quote(words[i])}, which is not a number. "
                    + (hasCommas ? "Write numbers with a decimal point, and only spaces between them." : OnlyReplies)
            );
        }
        return values.Length == names.Count
            ? values
            : throw new EvaluationException(
                $"The reply {InputException.Quote(line)} has {Numbers.Count(values.Length, "number")}, "
                    + $"but must have {Numbers.Format(names.Count)}: {string.Join(' ', names)}."
            );
    }

    public bool Fits(string line) =>
        Words(line) is var words && words.Length == names.Count && words.All(word => Numbers.TryParse(word, out _));

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
