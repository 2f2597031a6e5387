using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PseudoBoolean;

/// <summary>Words with mathematics in them. The holes of an interpolated string are kept as values and printed in any notation.</summary>
internal static class Prose
{
    public static FormattableString None { get; } = $"";

    public static FormattableString Join(string separator, IEnumerable<FormattableString> phrases)
    {
        object[] parts = [.. phrases];
        return FormattableStringFactory.Create(string.Join(separator, parts.Select((_, index) => $"{{{index}}}")), parts);
    }

    /// <summary>The phrase as plain text, or for LaTeX as mathematics with its words in <c>\text</c>.</summary>
    public static string Render(FormattableString phrase, Notation notation)
    {
        var text = new StringBuilder();
        var words = new StringBuilder();
        Append(phrase);
        FlushWords();
        return text.ToString();

        void Append(FormattableString part)
        {
            // Splitting at the braces leaves words at even places and the holes' numbers at odd ones.
            var pieces = part.Format.Split('{', '}');
            for (var place = 0; place < pieces.Length; place++)
            {
                var value = place % 2 == 0 ? pieces[place] : part.GetArgument(int.Parse(pieces[place], CultureInfo.InvariantCulture));
                if (value is FormattableString inner)
                {
                    Append(inner);
                }
                else if (Mathematics(value, notation) is { } formula)
                {
                    FlushWords();
                    text.Append(formula);
                }
                else
                {
                    words.Append(CultureInfo.InvariantCulture, $"{value}");
                }
            }
        }

        void FlushWords()
        {
            var run = words.ToString();
            var isSigns = run.All(letter => char.IsAsciiDigit(letter) || " =+-()/,".Contains(letter));
            text.Append(notation == Notation.Latex && !isSigns ? LatexText.Write(run)
                : notation == Notation.Unicode ? run.Replace(" - ", " − ", StringComparison.Ordinal)
                : run);
            words.Clear();
        }
    }

    private static string? Mathematics(object? value, Notation notation) => value switch
    {
        Expression expression => TermPrinter.TextOf(new TermList(expression.Flat), notation),
        Coefficient coefficient => coefficient.ToString(notation),
        Rational number => CoefficientText.Of(number, notation),
        Parameter parameter => Spelling.Of(parameter.Symbol, notation),
        _ => null,
    };
}
