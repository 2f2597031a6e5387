using System.Text.RegularExpressions;

namespace PseudoBoolean.Cli;

/// <summary>A part of an entry, which keeps its place so that an error can point at what was typed.</summary>
internal sealed partial record Stretch(Entry Entry, int Start, int End)
{
    public string Text => Entry.Code[Start..End];

    public string Outline => Entry.Outline[Start..End];

    public bool IsEmpty => Start == End;

    /// <summary>The parts between spaces. What is in quotes or brackets stays together.</summary>
    public List<Stretch> Words => [.. Word().Matches(Outline).Select(Part)];

    /// <summary>The text as a shell would pass it on: without quotes, and with the home folder for <c>~/</c>.</summary>
    public string AsArgument =>
        Text is ['~', '/', ..] ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + Text[1..]
        : Quoted().Match(Outline) is { Success: true } quoted ? Text[..^1].Remove(quoted.Index, 1)
        : Text;

    public Stretch Part(Capture capture) => new(Entry, Start + capture.Index, Start + capture.Index + capture.Length);

    public Stretch Before(Stretch part) => (this with { End = part.Start }).Trimmed();

    public Stretch After(Stretch part) => (this with { Start = part.End }).Trimmed();

    public Stretch Trimmed()
    {
        var start = End - Text.AsSpan().TrimStart().Length;
        return new Stretch(Entry, start, start + Text.AsSpan().Trim().Length);
    }

    public Stretch WithoutLastComma() => Text.EndsWith(',') ? (this with { End = End - 1 }).Trimmed() : this;

    /// <summary>The inside, if the whole is in single quotes or in braces.</summary>
    public Stretch Unwrapped() => Wrapped().IsMatch(Outline) ? new Stretch(Entry, Start + 1, End - 1).Trimmed() : this;

    public InputException Fault(string cause) => new(cause, Entry.PlaceOf(Start));

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    [GeneratedRegex("""(?<=^|=)(["'])_*\1$""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^(?:'_*'|\{_*\})$")]
    private static partial Regex Wrapped();
}
