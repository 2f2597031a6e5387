using System.Globalization;
using System.Text.RegularExpressions;

namespace PseudoBoolean.Reports;

/// <summary>Counts, amounts and names as a page words them. An amount is always exact.</summary>
internal static partial class Words
{
    private const int MostPaddedPlaces = 6;

    public static string Whole(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long number, string one, string? many = null) => $"{Whole(number)} {(number == 1 ? one : many ?? one + "s")}";

    /// <summary>A number with its thousands grouped, and with zeros after a finite decimal up to some places.</summary>
    public static string Amount(Rational amount, int places = 0)
    {
        var text = amount.Abs().ToString();
        var sign = amount.Sign < 0 ? "−" : "";
        if (text.Contains('/'))
        {
            return sign + text;
        }

        var parts = text.Split('.');
        var whole = string.Concat(parts[0].Select((digit, place) => place > 0 && (parts[0].Length - place) % 3 == 0 ? $",{digit}" : $"{digit}"));
        var decimals = (parts.ElementAtOrDefault(1) ?? "").PadRight(places, '0');
        return sign + whole + (decimals.Length > 0 ? "." + decimals : "");
    }

    public static string Signed(Rational amount, int places) => (amount.Sign > 0 ? "+" : "") + Amount(amount, places);

    /// <summary>The decimal places at which a column of amounts lines up.</summary>
    public static int Places(IEnumerable<Rational> amounts) =>
        amounts.Select(amount => amount.ToString().Split('.').ElementAtOrDefault(1)?.Length ?? 0).Where(places => places <= MostPaddedPlaces).DefaultIfEmpty().Max();

    /// <summary>A gap, rounded up to three decimal places so that it never looks smaller than it is.</summary>
    public static string Percent(Rational share) => $"{new Rational((share * 100_000).Ceiling(), 1_000)}%";

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 0.001 => "under 1 ms",
        < 1 => FormattableString.Invariant($"{time.TotalMilliseconds:0} ms"),
        var seconds => FormattableString.Invariant($"{seconds:0.0} s"),
    };

    /// <summary>A name, kept apart from its neighbours if it is written from right to left.</summary>
    public static Markup Name(string name) => $"<bdi>{name}</bdi>";

    /// <summary>Text that may have names in it. Those written from right to left are kept apart, so that the signs and numbers between them stay in order.</summary>
    public static Markup Text(string text) => $"{RightToLeft().Split(text).Select((piece, index) => index % 2 == 1 ? Name(piece) : Markup.Of($"{piece}"))}";

    public static Markup Names(IReadOnlyList<int> indices, IReadOnlyList<string> names, int most)
    {
        var shown = indices.Count <= most + 1 ? indices.Count : most;
        var listed = indices.Take(shown).Select(index => Name(names[index].Contains(',') ? $"“{names[index]}”" : names[index]));
        return $"{Markup.Join(", ", listed)}{(shown < indices.Count ? $" and {Whole(indices.Count - shown)} more" : "")}";
    }

    /// <summary>Text cut to some letters, for a label that has no room.</summary>
    public static string Shortened(string text, int most) =>
        new StringInfo(text) is var letters && letters.LengthInTextElements > most ? letters.SubstringByTextElements(0, most - 1) + "…" : text;

    // Hebrew, Arabic and their neighbours, with the spaces between their words.
    [GeneratedRegex(@"([\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+(?: [\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+)*)")]
    private static partial Regex RightToLeft();
}
