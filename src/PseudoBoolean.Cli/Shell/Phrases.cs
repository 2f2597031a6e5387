using System.Globalization;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>Names, counts and shares as the reports word them.</summary>
internal static class Phrases
{
    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Whole(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A gap, rounded up to three decimal places so that it never looks smaller than it is.</summary>
    public static string Percent(Rational share) => $"{new Rational((share * 100_000).Ceiling(), 1_000)}%";

    public static string Status(SolveStatus status) => status switch
    {
        SolveStatus.Optimal => "optimal",
        SolveStatus.Feasible => "feasible",
        SolveStatus.Infeasible => "infeasible",
        _ => "unknown",
    };

    public static string Printable(string text)
    {
        var letters = text.ToCharArray();
        foreach (ref var letter in letters.AsSpan())
        {
            letter = Terminal.IsUnsafe(letter) ? '\uFFFD' : letter;
        }

        return new string(letters);
    }

    /// <summary>A name that cannot drive a terminal, or be mistaken for two in a list.</summary>
    public static string Name(string name)
    {
        var shown = Printable(name);
        return shown.Length == 0 || shown.Trim().Length < shown.Length || shown.AsSpan().ContainsAny(',', '"')
            ? $"\"{shown.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : shown;
    }

    public static string List(IReadOnlyList<int> indices, IReadOnlyList<string> names, int most = int.MaxValue)
    {
        var shown = new string[Math.Min(indices.Count, most)];
        for (var position = 0; position < shown.Length; position++)
        {
            shown[position] = Name(names[indices[position]]);
        }

        return string.Join(", ", shown) + (indices.Count > most ? $" and {Whole(indices.Count - most)} more" : "");
    }

    /// <summary>A sentence that states the side conditions, or null if there are none.</summary>
    public static string? Conditions(SideConditions conditions, Instance instance)
    {
        string?[] parts =
        [
            conditions.Count is { } count ? $"exactly {Count(count, "site")}" : conditions.MaxCount is { } most ? $"at most {Count(most, "site")}" : null,
            conditions.Open.Count > 0 ? $"{List(conditions.Open, instance.SiteNames)} open" : null,
            conditions.Closed.Count > 0 ? $"{List(conditions.Closed, instance.SiteNames)} closed" : null,
        ];
        return string.Join("; ", parts.OfType<string>()) is { Length: > 0 } text ? $"Conditions: {text}." : null;
    }
}
