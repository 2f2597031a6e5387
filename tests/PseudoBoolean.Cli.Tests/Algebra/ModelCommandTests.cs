namespace PseudoBoolean.Cli.Tests;

public sealed class ModelCommandTests : IDisposable
{
    private const string Knapsack = "int k in 0..2; max: 3a + 4b - k; budget: a + 2b <= 1 + k";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("opb")]
    [InlineData("wcnf")]
    [InlineData("qubo")]
    [InlineData("bqm")]
    [InlineData("pbool")]
    public void A_converted_file_is_the_same_function_by_path_and_by_pipe(string format)
    {
        const string Function = "7 + 0.0000001 x[1][2]";
        var path = _folder.PathOf($"f.{format}");
        Pbool.Answer("convert", Function, "-o", path);

        Assert.Equal("equal", Pbool.Answer("equal", path, Function));
        Assert.Equal("7 + 0.0000001 x[1,2]\n", Pbool.Pipe(Pbool.Answer("convert", Function, "--to", format), "expand", "-").Output);
    }

    [Theory]
    [InlineData("simplify")]
    [InlineData("expand")]
    [InlineData("posiform")]
    [InlineData("graph")]
    [InlineData("quadratize")]
    [InlineData("derivative", "x1")]
    [InlineData("substitute", "x1=~x2")]
    [InlineData("eval", "x1=1", "x2=0")]
    public void Every_command_takes_a_data_file_as_it_takes_the_text(string command, params string[] words)
    {
        var path = _folder.Write("two.txt", "2\n1 0\n2 2\n1 1 3\n1 2 -1\n");

        Assert.Equal(Pbool.Answer([command, "max: 3 x1 - 2 x1 x2", .. words]), Pbool.Answer([command, path, .. words, "--problem", "2"]));
        Assert.Contains("start:", Pbool.Answer([command, path, .. words, "--problem", "2", "--steps"]));
        Assert.Equal(2, Pbool.Run([command, path, .. words]).Code);
    }

    [Fact]
    public void A_file_can_be_compared_with_a_typed_expression()
    {
        Assert.Equal("equal", Pbool.Answer("equal", _folder.Write("edge.txt", "2 1\n1 2 3"), "3 (x1 xor x2)", "--from", "maxcut"));
        Assert.Equal("equal", Pbool.Answer("equal", _folder.Write("two.txt", "2\n1 0\n1 1\n1 1 3"), "3 x1", "--problem", "2"));
    }

    [Fact]
    public void Rewriting_keeps_the_constraints()
    {
        Assert.Equal("min: 1 - x\nc: 2 s - x y <= 0", Pbool.Answer("expand", "spin s; min: ~x; c: s - x y <= -1"));
        Assert.EndsWith("\nx + y <= 1", Pbool.Answer("simplify", "min: x; x + y <= 1", "--steps"));
        Assert.Equal("max: 1 + 4 b\nbudget: 2 b <= 2", Pbool.Answer("substitute", Knapsack, "a=1", "k=2"));
    }

    [Theory]
    [InlineData("derivative", "a")]
    [InlineData("graph")]
    [InlineData("equal", "a")]
    public void A_command_that_cannot_use_constraints_says_so(string command, params string[] words) =>
        Assert.Contains("without the constraint", Pbool.Run([command, Knapsack, .. words]).Error);

    [Fact]
    public void Eval_takes_integers_and_names_what_is_broken()
    {
        var run = Pbool.Run("eval", Knapsack, "a=1", "b=1", "k=1", "--json");

        Assert.Equal(("6", false), (run.Json.GetProperty("value").GetString(), run.Json.GetProperty("feasible").GetBoolean()));
        Assert.Equal("warning: this assignment breaks budget\n", run.Error);
        Assert.Equal("error: no value for k\n", Pbool.Run("eval", Knapsack, "a=1", "b=1").Error);
        Assert.Equal("error: k takes a whole number from 0 to 2\n", Pbool.Run("eval", Knapsack, "a=1", "b=1", "k=3").Error);
    }

    [Theory]
    [InlineData("ascii")]
    [InlineData("unicode")]
    [InlineData("latex")]
    public void An_explained_quadratization_reads_back(string style)
    {
        const string Text = "max: a b c d e - \"new\\u000Aline\" b c; a + b + c + d + e <= 2";
        var run = Pbool.Pipe(Pbool.Answer("quadratize", Text, "--steps", "--style", style), "simplify", "-");

        Assert.Equal((Pbool.Run("quadratize", Text, "--json").Json.GetProperty("text").GetString() + "\n", ""), (run.Output, run.Error));
    }

    [Fact]
    public void Quadratize_lists_its_auxiliaries_also_with_stats()
    {
        var json = Pbool.Run("quadratize", "z[1] a b; a + b + c + d <= 2", "--json", "--stats").Json;

        Assert.Equal(["slack[1]", "w[1]"], json.GetProperty("auxiliaries").EnumerateArray().Select(name => name.GetString()));
        Assert.Equal(2, json.GetProperty("degree").GetInt32());
    }

    [Theory]
    [InlineData("expected --to", "convert", "x")]
    [InlineData("M is a parameter", "convert", "param M; M x", "--to", "lp")]
    [InlineData("one --style", "convert", "x", "--to", "pbool", "--style", "latex")]
    [InlineData("k is not an integer", "equal", "int k in 0..5; k", "k")]
    [InlineData("only a bqp file", "simplify", "x", "--problem", "2")]
    public void Bad_usage_is_refused_with_its_cause(string words, params string[] arguments)
    {
        var run = Pbool.Run(arguments);

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(words, run.Error);
    }
}
