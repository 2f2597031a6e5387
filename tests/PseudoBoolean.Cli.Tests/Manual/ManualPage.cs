using System.Text.RegularExpressions;

namespace PseudoBoolean.Cli.Tests;

/// <summary>The README, the packages' README, or a page of the manual.</summary>
internal sealed partial class ManualPage(string text)
{
    public static IEnumerable<string> Paths =>
    [
        "README.md",
        "src/README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
    ];

    /// <summary>The fenced blocks, each with the word after its opening fence.</summary>
    public List<(string Kind, string Text)> Blocks => [.. Block().Matches(text).Select(match => (match.Groups[1].Value, match.Groups[2].Value))];

    public string Prose => Block().Replace(text, "");

    public static ManualPage Read(string path) => new(File.ReadAllText(Repository.PathOf(path)));

    /// <summary>Each command after a <c>$</c>, with the lines below it.</summary>
    public static IEnumerable<(string Line, string Output)> CommandsIn(string transcript) =>
        Command().Matches(transcript).Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command();
}
