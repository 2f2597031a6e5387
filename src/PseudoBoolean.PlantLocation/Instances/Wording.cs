using System.Globalization;
using System.Numerics;

namespace PseudoBoolean.PlantLocation;

/// <summary>Numbers and quotations as messages show them.</summary>
internal static class Wording
{
    private const int LongestQuotation = 40;

    public static string Number(BigInteger number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(BigInteger number, string noun) => $"{Number(number)} {noun}{(number.IsOne ? "" : "s")}";

    // A cut between the halves of a surrogate pair would leave text that cannot be encoded.
    public static string Quote(ReadOnlySpan<char> text) => text.Length > LongestQuotation
        ? $"'{text[..(LongestQuotation - (char.IsLowSurrogate(text[LongestQuotation]) ? 1 : 0))]}...'"
        : $"'{text}'";
}
