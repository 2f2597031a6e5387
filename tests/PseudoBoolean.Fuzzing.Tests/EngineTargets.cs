using System.Text;

namespace PseudoBoolean.Fuzzing;

/// <summary>The engine's parsers. What one accepts must print as text that reads back the same.</summary>
internal static class EngineTargets
{
    public static IEnumerable<Target> All => [new("pbool", LanguageSeeds, ReadLanguage)];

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
