using System.Text.RegularExpressions;

namespace PseudoBoolean.Cli;

/// <summary>The words of a text that could be names, cut as the language cuts them, each with its first place.</summary>
/// <remarks>It may find too many, which is harmless. A name that it misses is read as a variable, and <see cref="TypedInput"/> refuses that.</remarks>
internal sealed partial class Mentions
{
    private readonly Dictionary<string, Stretch> _first = [];
    private readonly HashSet<string> _declared = [];

    public Mentions(Stretch text)
    {
        foreach (Match match in Word().Matches(text.Text))
        {
            var word = Canonical(match.Groups["word"].Value);
            _first.TryAdd(word, text.Part(match.Groups["word"]));
            if (match.Groups["keyword"].Success)
            {
                _declared.Add(word);
            }
        }
    }

    /// <summary>The words, without those that the text declares for itself.</summary>
    public IEnumerable<string> Free => _first.Keys.Where(word => !Declares(word));

    /// <summary>One spelling for <c>f_1</c> and <c>f1</c>.</summary>
    public static string Canonical(string word) => TypedSubscript().Replace(word, "$1$2");

    public bool Declares(string word) => _declared.Contains(word);

    public Stretch? PlaceOf(string word) => _first.GetValueOrDefault(word);

    [GeneratedRegex(@"(?<keyword>\b(?:let|param|spin|int)\s+)?(?<word>\p{L}(?:[0-9_]|(?<![0-9])\p{L})*(?<!_))")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(\p{L}+)_([0-9]+)$")]
    private static partial Regex TypedSubscript();
}
