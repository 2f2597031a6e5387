namespace PseudoBoolean.Cli.Tests;

public sealed class SplpCheckTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private string Proof => _folder.PathOf("proof");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("euclidean", "", "optimal")]
    [InlineData("tree", "--count 4 --open 2", "optimal")]
    [InlineData("koerkel-ghosh", "--max-count 2 --close 7", "optimal")]
    [InlineData("koerkel-ghosh", "--gap 20%", "feasible")]
    public void A_certificate_proves_what_the_solve_reported(string kind, string options, string status)
    {
        var instance = Generate(kind, seed: 1);
        var words = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var solved = Pbool.Run(["splp", "solve", instance, "--certificate", Proof, "--json", .. words]).Json;

        var check = Pbool.Run(["splp", "check", instance, Proof, "--json", .. words is ["--gap", _] ? [] : words]);

        Assert.Equal((0, status), (check.Code, check.Json.GetProperty("status").GetString()));
        Assert.All(["status", "value", "bound", "open"], field => Assert.Equal($"{solved.GetProperty(field)}", $"{check.Json.GetProperty(field)}"));
    }

    [Fact]
    public void A_certificate_is_refused_for_another_instance_or_other_options_or_when_cut_off()
    {
        var instance = Generate("koerkel-ghosh", seed: 1);
        Pbool.Answer("splp", "solve", instance, "--count", "1", "--certificate", Proof);
        Assert.StartsWith("Verified: the optimum is", Pbool.Answer("splp", "check", instance, Proof, "--count", "1"));

        AssertRefused(Generate("koerkel-ghosh", seed: 2), Proof, "--count", "1");
        AssertRefused(instance, Proof);
        AssertRefused(instance, Proof, "--count", "2");
        File.WriteAllBytes(Proof, File.ReadAllBytes(Proof)[..^1]);
        AssertRefused(instance, Proof, "--count", "1");
    }

    [Fact]
    public void A_missing_certificate_is_bad_input()
    {
        var run = Pbool.Run("splp", "check", Samples.Table1, Proof);

        Assert.Equal((2, $"error: file not found: {Proof}\n"), (run.Code, run.Error));
    }

    private static void AssertRefused(params string[] arguments)
    {
        var run = Pbool.Run(["splp", "check", .. arguments]);
        Assert.Equal(1, run.Code);
        Assert.StartsWith("Refused: ", run.Output);
    }

    private string Generate(string kind, int seed)
    {
        var path = _folder.PathOf($"{kind}-{seed}.json");
        Pbool.Answer("splp", "generate", kind, "--sites", "50", "--seed", $"{seed}", "-o", path);
        return path;
    }
}
