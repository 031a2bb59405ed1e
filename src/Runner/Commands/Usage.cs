using System.CommandLine;
using System.CommandLine.Parsing;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Commands;

/// <summary>Refuses a command line that cannot be understood.</summary>
internal static class Usage
{
    public static void Check(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string name = command is RootCommand ? "moeakit" : $"moeakit {command.Name}";
        var place = new Place(name);

        // The parser takes an unknown flag for a file's name.
        IEnumerable<string> loose = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value);
        bool flagsEnded = parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        if (
            !flagsEnded && loose.Concat(parsed.UnmatchedTokens).FirstOrDefault(word => word is ['-', _, ..]) is { } flag
        )
            throw place.Error(
                Spelling.Unknown(
                    "option",
                    flag,
                    command.Options.Select(option => option.Name),
                    $"'{name} --help' shows them all."
                )
            );
        if (command is RootCommand && parsed.Errors.Count > 0 && parsed.UnmatchedTokens is [var word, ..])
            throw place.Error(
                Spelling.Unknown("command", word, command.Subcommands.Select(subcommand => subcommand.Name))
            );
        if (parsed.Errors is [var error, ..])
            throw place.Error($"{error.Message} '{name} --help' has an example.");
    }
}
