namespace PseudoBoolean.Cli.Tests;

/// <summary>Files keep their meaning, and answers are in the user's own variables.</summary>
public sealed class NothingLostTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("0 >= 1", "wcnf")]
    [InlineData("min: 3; 0 != 0", "wcnf")]
    [InlineData("0 >= 1", "opb")]
    public void An_infeasible_model_without_variables_stays_infeasible(string text, string format)
    {
        var path = _folder.PathOf($"f.{format}");
        Pbool.Answer("convert", text, "-o", path);

        Assert.Equal("infeasible", Pbool.Run("solve", path, "--json").Json.GetProperty("status").GetString());
    }

    [Theory]
    [InlineData("min: a; a + b = 1; a = b", true)]
    [InlineData("spin s; min: a; s + a >= 3", true)]
    [InlineData("max: 3a + 4b + 5c; 0.5a + 0.75b + 1.25c <= 1.75", false)]
    [InlineData("spin s; min: s x; s <= x", false)]
    public void Reduce_does_not_pass_off_an_infeasible_point_as_an_optimum(string text, bool isInfeasible)
    {
        var run = Pbool.Run("reduce", text);

        Assert.Equal((0, isInfeasible), (run.Code, run.Error.Contains("the problem is infeasible")));
    }

    [Fact]
    public void A_percent_sign_ends_clauses_only_at_the_end()
    {
        var run = Pbool.Run("simplify", _folder.Write("cut.wcnf", "1 1 0\n% note\n5 -1 0\n"));

        Assert.Equal(2, run.Code);
        Assert.Contains("line 2", run.Error);
        Assert.Equal("min: ~x1", Pbool.Answer("simplify", _folder.Write("satlib.cnf", "p cnf 1 1\n1 0\n%\n0\n\n")));
    }

    [Theory]
    [InlineData("h 10 -2 9 0", "~x2 + x9 + x10 >= 1")]
    [InlineData("h 2 -1 2 1 0", "2 x2 >= 0")]
    [InlineData("h 9 8 7 6 5 4 3 2 -10 1 0", "x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + ~x10 >= 1")]
    [InlineData("h -5000000000 3 0", "x3 + ~x5000000000 >= 1")]
    [InlineData("c pbool version 1\nc pbool variable 1 z\nh -1 2 0", "x2 + ~z >= 1")]
    public void A_hard_clause_is_read_in_natural_order(string text, string constraint) =>
        Assert.Equal($"min: 0\n{constraint}", Pbool.Answer("simplify", _folder.Write("f.wcnf", text)));

    [Theory]
    [InlineData("x1x2", true)]
    [InlineData("x1^2", true)]
    [InlineData("x1_2", false)]
    [InlineData("x01", false)]
    public void An_opb_name_that_looks_like_algebra_gets_a_warning(string name, bool warns) =>
        Assert.Equal(warns, Pbool.Run("simplify", _folder.Write("f.opb", $"min: +1 {name} ;")).Error.Contains("is read as one name"));

    [Theory]
    [InlineData("x1=1 x2=0 x3=1", "0", "")]
    [InlineData("x1=1 x2=1 x3=0", "2", "")]
    [InlineData("x1=1 x2=0 x3=0", "3", "")]
    [InlineData("x1=0 x2=0 x3=1", "5", "warning: this assignment breaks top\n")]
    public void Eval_works_out_what_soft_constraints_cost(string values, string cost, string warnings)
    {
        var path = _folder.Write("f.wbo", "soft: 5;\n[2] +1 x1 +1 x2 = 1;\n[3] +1 x1 +1 x2 +1 x3 >= 2;");

        Assert.Equal(new Pbool(0, cost + "\n", warnings), Pbool.Run(["eval", path, .. values.Split(' ')]));
    }

    [Theory]
    [InlineData("qubo")]
    [InlineData("wcnf")]
    [InlineData("opb")]
    public void Eval_needs_no_values_for_what_a_conversion_added(string format)
    {
        var path = _folder.PathOf($"f.{format}");
        Pbool.Answer("convert", "max: 5 a b c - d; a + b + c + d != 2", "-o", path);

        Assert.Equal(new Pbool(0, "4\n", ""), Pbool.Run("eval", path, "a=1", "b=1", "c=1", "d=1"));
        Assert.Equal("error: no value for d\n", Pbool.Run("eval", path, "a=1", "b=1", "c=1").Error);
    }

    [Fact]
    public void A_counterexample_gives_integers_as_numbers()
    {
        string[] arguments = ["equal", "int k in 1..3; k", "int k in 1..3; k + (k - 1)(k - 2) x"];

        Assert.Equal("not equal: at k=3 x=1 the first is 3 and the second is 5\n", Pbool.Run(arguments).Output);
        Assert.Equal(3, Pbool.Run([.. arguments, "--json"]).Json.GetProperty("assignment").GetProperty("k").GetInt32());
        Assert.Contains("""k["bit0"]=0 k["bit1"]=1""", Pbool.Run("equal", """int k in 0..2; ~k["bit0"] k["bit1"]""", "0").Output);
    }

    [Fact]
    public void A_file_name_that_promises_another_format_gets_a_warning()
    {
        Assert.Contains("will not be in the format qubo", Pbool.Run("quadratize", "x y z", "-o", _folder.PathOf("f.qubo")).Error);
        Assert.Equal("", Pbool.Run("quadratize", "x y z", "-o", _folder.PathOf("f.pbool")).Error);
    }
}
