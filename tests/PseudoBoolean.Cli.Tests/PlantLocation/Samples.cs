namespace PseudoBoolean.Cli.Tests;

/// <summary>Small plant location instances for the command's tests.</summary>
internal static class Samples
{
    public const string Depots = """
        {"format": "pbool-instance", "version": 1,
         "sites": [{"name": "Nord", "fixed": 4}, {"name": "Süd", "fixed": 3}, {"name": "West", "fixed": 5}],
         "customers": [{"name": "Aubel"}, {"name": "Brück"}, {"name": "Celle"}, {"name": "Düren"}],
         "costs": [[1, 5, 6, 7], [4, 2, 3, 4], [6, 7, 1, 2]]}
        """;

    public static string Bakeries => Repository.PathOf("docs/examples/bakeries.json");

    public static string Table1 => Repository.PathOf("docs/examples/table1.json");

    /// <summary>The names in a JSON list, joined by spaces.</summary>
    public static string Names(System.Text.Json.JsonElement list) => string.Join(' ', list.EnumerateArray());
}
