using System.Text;

namespace PseudoBoolean.Fuzzing;

/// <summary>The engine's parsers. What one accepts must print as text that reads back the same.</summary>
internal static class EngineTargets
{
    public static IEnumerable<Target> All =>
    [
        new("pbool", LanguageSeeds, ReadLanguage),
        OfFormats("opb", ModelFormat.Opb, ModelFormat.Wbo),
        OfFormats("wcnf", ModelFormat.Wcnf, ModelFormat.Cnf),
        OfFormats("matrix", ModelFormat.Qubo, ModelFormat.Bqp, ModelFormat.Biqmac, ModelFormat.MaxCut),
        OfFormats("graph", ModelFormat.Clique, ModelFormat.Mis),
        OfFormats("bqm", ModelFormat.Bqm),
    ];

    // The formats of one reader share a target. An input's length picks one of them, or the detection of the format.
    private static Target OfFormats(string name, params ModelFormat?[] formats) => new(name, () => Target.Files($"Seeds/{name}"), input =>
        ReadBack(ModelFile.Read(Target.Text(input), formats.ElementAtOrDefault(input.Length % (formats.Length + 1))).Model));

    private static IEnumerable<byte[]> LanguageSeeds() => Target.Files("Manual", "*.txt")
        .SelectMany(file => Encoding.UTF8.GetString(file).Split('\n'))
        .Where(line => line.Contains(" ==> ") && line[0] != '#')
        .Select(line => Encoding.UTF8.GetBytes(line.Split(" ==> ")[0].Replace('⏎', '\n')))
        .Concat(Target.Files("Manual", "*.pbool"))
        .Concat(Target.Files("Seeds/pbool"));

    private static string ReadLanguage(byte[] input) => ReadBack(Model.Read(Target.Text(input)));

    private static string ReadBack(Model model)
    {
        var printed = model.ToString();
        try
        {
            Assert.Equal(model.Objective, Model.Parse(printed).Objective);
        }
        catch (InputException refusal) when (refusal is not LimitExceededException)
        {
            Assert.Fail($"The printed form is refused: {refusal.Message}");
        }

        return $"{model.Sense} {int.Log2(model.Variables.Count)} {int.Log2(model.Constraints.Count)} {int.Log2(printed.Length)} {model.Parameters.Count > 0} {model.Integers.Count > 0}";
    }
}
