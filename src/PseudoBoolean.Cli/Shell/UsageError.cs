using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;

namespace PseudoBoolean.Cli;

/// <summary>Says what is wrong with a command line, and where help is.</summary>
internal static class UsageError
{
    public static InputException Of(ParseResult parsed) => Of(parsed, Cause(parsed));

    public static InputException Of(ParseResult parsed, string cause) => new($"{cause}\nSee '{Path(parsed.CommandResult)} --help'.");

    public static string UnknownOption(ParseResult parsed, string typed) =>
        $"unknown option '{typed}'{Suggestion.For(typed, parsed.CommandResult.Command.Options.Concat(parsed.RootCommandResult.Command.Options).Select(option => option.Name))}";

    public static bool LooksLikeOption(string typed) => typed is ['-', '-', >= 'a' and <= 'z', not ' ', ..] && !typed.Contains(' ');

    private static string Cause(ParseResult parsed)
    {
        var choices = parsed.CommandResult.Command.Subcommands.Select(command => command.Name).ToList();

        // A mistyped option is taken for an argument, and the error then falls on the word after it.
        var mistyped = parsed.Tokens.FirstOrDefault(token => token.Type == TokenType.Argument && LooksLikeOption(token.Value));
        return parsed.UnmatchedTokens switch
        {
            [var first, ..] when choices.Count > 0 && !first.StartsWith('-') => $"unknown command '{first}'{Suggestion.For(first, choices)}",
            _ when mistyped is not null => UnknownOption(parsed, mistyped.Value),
            [var first, ..] => $"unexpected argument '{first}'; put an expression that has spaces in quotes",
            _ when choices.Count > 0 => $"a command is needed: {string.Join(", ", choices)}",
            _ => NotAChoice(parsed.Errors[0]) ?? parsed.Errors[0].Message,
        };
    }

    private static string? NotAChoice(ParseError error)
    {
        if (error.SymbolResult is not (OptionResult or ArgumentResult) || error.SymbolResult.Tokens is not [var typed])
        {
            return null;
        }

        var symbol = (Symbol?)((error.SymbolResult as OptionResult) ?? error.SymbolResult.Parent as OptionResult)?.Option ?? ((ArgumentResult)error.SymbolResult).Argument;
        var choices = symbol.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label).ToList();
        return choices.Count == 0 || choices.Contains(typed.Value)
            ? null
            : $"{symbol.Name} takes one of {string.Join(", ", choices)}, not '{typed.Value}'{Suggestion.For(typed.Value, choices)}";
    }

    private static string Path(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{Path(parent)} {command.Command.Name}" : "pbool";
}
