using System.Globalization;
using System.Text;

namespace PseudoBoolean;

/// <summary>Where in a user's input something is.</summary>
/// <param name="Source">The name of the file, or null for text that has none.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1, in UTF-16 code units.</param>
/// <param name="LineText">The whole line, or null where the input has no lines to show.</param>
public sealed record SourcePlace(string? Source, int Line, int Column, string? LineText)
{
    private const int ShownOnEachSide = 50;

    /// <summary>Whether the place is a cell of a table, so that <see cref="Line"/> counts rows and <see cref="Column"/> cells.</summary>
    public bool IsCell { get; init; }

    /// <summary>The place in words, such as <c>model.pbool, line 2, column 7</c> or <c>depots.csv, row 3, column B</c>.</summary>
    public override string ToString() => (Source is null ? "" : Source + ", ") + (IsCell
        ? string.Create(CultureInfo.InvariantCulture, $"row {Line}, column {Letters(Column)}")
        : string.Create(CultureInfo.InvariantCulture, $"line {Line}, column {Column}"));

    /// <summary>The place, the message, and the line with a caret under the column.</summary>
    /// <param name="message">What there is to say about this place.</param>
    public string Annotate(string message)
    {
        if (string.IsNullOrWhiteSpace(LineText))
        {
            return $"{this}: {message}";
        }

        var caret = Math.Clamp(Column - 1, 0, LineText.Length);
        var from = Math.Max(0, caret - ShownOnEachSide);
        var to = Math.Min(LineText.Length, caret + ShownOnEachSide);
        var before = (from > 0 ? "..." : "") + Printable(LineText.AsSpan(from, caret - from));
        var after = Printable(LineText.AsSpan(caret, to - caret)) + (to < LineText.Length ? "..." : "");
        var indent = new string(' ', new StringInfo(before).LengthInTextElements);
        return $"{this}: {message}\n  {before}{after}\n  {indent}^";
    }

    private static string Letters(int column) => column < 1 ? "" : Letters((column - 1) / 26) + (char)('A' + (column - 1) % 26);

    // A control character would move the caret, or drive the terminal.
    private static string Printable(ReadOnlySpan<char> text)
    {
        var shown = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            shown.Append(Rune.IsControl(rune) ? " " : rune.ToString());
        }

        return shown.ToString();
    }
}
