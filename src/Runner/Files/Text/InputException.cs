namespace MoeaKit.Runner.Files;

/// <summary>Bad input or usage. The message names the place and the cure, and is all that the user sees.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>
    /// A library's refusal, without the "(Parameter 'x')" that means nothing to a user of the command.
    /// </summary>
    public static string Reason(ArgumentException error) =>
        error.ParamName is null
            ? error.Message
            : error.Message.Replace($" (Parameter '{error.ParamName}')", "", StringComparison.Ordinal);

    /// <inheritdoc cref="Spelling.Quote"/>
    public static string Quote(ReadOnlySpan<char> text) => Spelling.Quote(text);
}
