using System.Globalization;
using System.Numerics;

namespace PseudoBoolean.PlantLocation;

/// <summary>Numbers and quotations as messages show them.</summary>
internal static class Wording
{
    private const int LongestQuotation = 40;

    public static string Number(BigInteger number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(BigInteger number, string noun) => $"{Number(number)} {noun}{(number.IsOne ? "" : "s")}";

    public static string Quote(ReadOnlySpan<char> text) => text.Length > LongestQuotation ? $"'{text[..LongestQuotation]}...'" : $"'{text}'";
}
