using System.Globalization;
using System.Text;

namespace PseudoBoolean;

/// <summary>Words with mathematics in them, which can be printed in any notation. Immutable.</summary>
/// <example><code>Phrase.Of($"the term {3 * x * ~y} vanishes").ToString(Notation.Latex)</code></example>
public sealed class Phrase
{
    private readonly IReadOnlyList<object?> _parts;

    // Set for a list, whose parts are its items.
    private readonly Phrase? _separator;

    private Phrase(IReadOnlyList<object?> parts, Phrase? separator = null) => (_parts, _separator) = (parts, separator);

    /// <summary>Expressions, constraints, coefficients, rationals and parameters in the holes are mathematics; phrases nest; all else is words.</summary>
    /// <param name="text">An interpolated string without formats or literal braces. A line break in it is a space.</param>
    public static Phrase Of(FormattableString text)
    {
        ArgumentNullException.ThrowIfNull(text);

        // Splitting at the braces leaves words at even places and the holes' numbers at odd ones.
        var pieces = text.Format.ReplaceLineEndings(" ").Split('{', '}');
        return new Phrase([.. pieces.Select((piece, place) => place % 2 == 0 ? piece : text.GetArgument(int.Parse(piece, CultureInfo.InvariantCulture)))]);
    }

    /// <summary>Mathematics that is no expression, spelled out in each notation. Never pass a user's text.</summary>
    public static Phrase Symbol(string ascii, string unicode, string latex) => new([new Spellings(ascii, unicode, latex)]);

    /// <summary>A list, which a summary may cut short. Its items are read as the holes of <see cref="Of"/> are.</summary>
    public static Phrase Join<T>(FormattableString separator, IEnumerable<T> items) => new([.. items.Cast<object?>()], Of(separator));

    /// <summary>The phrase as runs of words and runs of mathematics, in turn. Words are not escaped.</summary>
    /// <param name="notation">The notation of the mathematics.</param>
    /// <param name="mostItems">The most terms of a sum, or items of a list, that are printed before the rest is counted.</param>
    public IReadOnlyList<(string Text, bool IsMathematics)> ToRuns(Notation notation, int mostItems)
    {
        var writer = new RunWriter(notation, mostItems);
        writer.Write(this);
        return writer.Finish();
    }

    /// <summary>The whole phrase in ASCII notation.</summary>
    public override string ToString() => ToString(Notation.Ascii, int.MaxValue);

    /// <summary>The phrase on one line; in LaTeX, for text mode.</summary>
    /// <param name="notation">The notation of the mathematics.</param>
    /// <param name="mostItems">As for <see cref="ToRuns"/>.</param>
    public string ToString(Notation notation, int mostItems) => string.Concat(ToRuns(notation, mostItems).Select(run =>
        notation != Notation.Latex ? run.Text : run.IsMathematics ? $"${run.Text}$" : LatexText.Write(run.Text)[@"\text{".Length..^1]));

    private sealed record Spellings(string Ascii, string Unicode, string Latex);

    private sealed class RunWriter(Notation notation, int mostItems)
    {
        private readonly List<(string Text, bool IsMathematics)> _runs = [];
        private readonly StringBuilder _run = new();
        private bool _isMathematics;

        public void Write(object? part)
        {
            switch (part)
            {
                case Phrase phrase:
                    WriteParts(phrase);
                    break;
                case Expression expression:
                    WriteSum(expression.Flat);
                    break;
                case Constraint constraint:
                    WriteSum(constraint.Left.Flat);
                    Append($" {Constraint.SignOf(constraint.Relation, notation)} {constraint.Right.ToString(notation)}", true);
                    break;
                case Spellings symbol:
                    Append(notation switch { Notation.Latex => symbol.Latex, Notation.Unicode => symbol.Unicode, _ => symbol.Ascii }, true);
                    break;
                case Coefficient or Rational or Parameter:
                    Append(Prose.Render($"{part}", notation), true);
                    break;
                default:
                    Append(Printable(part is int or long ? FormattableString.Invariant($"{part:N0}") : FormattableString.Invariant($"{part}")), false);
                    break;
            }
        }

        public List<(string Text, bool IsMathematics)> Finish()
        {
            if (_run.Length > 0)
            {
                _runs.Add((_run.ToString(), _isMathematics));
                _run.Clear();
            }

            return _runs;
        }

        private static string Printable(string words) =>
            string.Concat(words.Select((letter, position) => QuotedText.IsUnprintable(words, position) ? FormattableString.Invariant($"\\u{(int)letter:X4}") : letter.ToString()));

        private void WriteParts(Phrase phrase)
        {
            var shown = phrase._separator is null ? phrase._parts.Count : Math.Min(phrase._parts.Count, mostItems);
            for (var index = 0; index < shown; index++)
            {
                Write(index > 0 ? phrase._separator : null);
                Write(phrase._parts[index]);
            }

            CountRest(phrase._parts.Count - shown, "more");
        }

        private void WriteSum(FlatTerms terms)
        {
            Append(TermPrinter.TextOf(new TermList(terms).Take(mostItems), notation), true);
            CountRest(terms.Count - mostItems, terms.Count - mostItems == 1 ? "more term" : "more terms");
        }

        private void CountRest(int count, string noun) => Append(count > 0 ? FormattableString.Invariant($" ... ({count:N0} {noun})") : "", false);

        private void Append(string text, bool isMathematics)
        {
            if (text.Length > 0 && isMathematics != _isMathematics)
            {
                Finish();
                _isMathematics = isMathematics;
            }

            _run.Append(text);
        }
    }
}
