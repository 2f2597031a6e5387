using System.CommandLine;
using System.CommandLine.Completions;
using System.Text.RegularExpressions;

namespace PseudoBoolean.Cli;

/// <summary>What the word that is being typed could become, for the shells and for the prompt.</summary>
/// <param name="Words">The commands, options or choices that start with it, and what they do.</param>
/// <param name="TakesFile">Whether it could be a file, too.</param>
internal sealed partial record Completions(IReadOnlyList<(string Word, string Description)> Words, bool TakesFile)
{
    /// <summary>The completions of a word after some others.</summary>
    public static Completions Of(RootCommand root, IEnumerable<string> before, string typed)
    {
        Command command = root;
        Option? awaited = null;
        var asksHelp = false;
        foreach (var word in before)
        {
            var isValue = awaited is not null;
            awaited = isValue ? null : HelpPage.OptionsOf(command).FirstOrDefault(option => HelpPage.PlaceholderOf(option) is not null && (option.Name == word || option.Aliases.Contains(word)));
            if (!isValue && command.Subcommands.FirstOrDefault(inner => inner.Name == word) is { } called)
            {
                asksHelp |= called.Name == HelpCommand.Name;
                command = called.Name == HelpCommand.Name ? root : called;
            }
        }

        return awaited is not null ? Matching(ChoicesOf(awaited, awaited.HelpName), awaited.HelpName == "FILE")
            : typed.StartsWith('-') ? Matching(HelpPage.OptionsOf(command).Select(option => (option.Name, option.Description!)), false)
            : command.Subcommands.Count > 0 || asksHelp ? Matching(command.Subcommands.Select(inner => (inner.Name, inner.Description!)), false)
            : command.Arguments.SelectMany(argument => ChoicesOf(argument, null)).ToList() is [_, ..] choices ? Matching(choices, false)
            : Matching([], command.Arguments.Count > 0);

        Completions Matching(IEnumerable<(string Word, string Description)> words, bool takesFile) =>
            new([.. words.Where(candidate => candidate.Word.StartsWith(typed, StringComparison.Ordinal))], takesFile);
    }

    // The choices are those that the help page shows: as a|b in place of the value, or as lists of words in the description.
    private static IEnumerable<(string, string)> ChoicesOf(Symbol symbol, string? placeholder)
    {
        string[] choices = symbol.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label).ToArray() is [_, ..] declared ? declared
            : placeholder?.Split('|') is [_, _, ..] alternatives ? alternatives
            : [.. WordList().Matches(symbol.Description!).SelectMany(list => list.Groups[1].Value.Split(", "))];
        return choices.Select(choice => (placeholder?.Contains('=') == true ? $"{choice}=" : choice, ""));
    }

    [GeneratedRegex(@"(?:^|: |also )((?:[a-z0-9-]+, )+[a-z0-9-]+)(?: \(default\))?(?:;|$)")]
    private static partial Regex WordList();
}
