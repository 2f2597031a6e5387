namespace PseudoBoolean.Cli.Tests;

public sealed class SplpGenerateTests
{
    [Fact]
    public void The_options_shape_the_instance()
    {
        var json = Pbool.Run("splp", "generate", "euclidean", "--sites", "2", "--customers", "5", "--fixed-cost", "0.5").Json;

        Assert.Equal([0.5m, 0.5m], json.GetProperty("sites").EnumerateArray().Select(site => site.GetProperty("fixed").GetDecimal()));
        Assert.Equal(5, json.GetProperty("customers").GetArrayLength());
    }

    [Theory]
    [InlineData("ring", 2, "unknown kind 'ring'")]
    [InlineData("tree --sites 5 --customers 4", 2, "cannot have 5 sites")]
    [InlineData("tree --symmetric", 2, "are for koerkel-ghosh")]
    [InlineData("koerkel-ghosh --class d", 2, "--class needs a, b or c")]
    [InlineData("koerkel-ghosh --sites 100000", 3, "the limit 'cells'")]
    [InlineData("euclidean --customers 2000000000", 3, "the limit 'points'")]
    public void What_cannot_be_generated_is_refused(string arguments, int code, string cause)
    {
        var run = Pbool.Run(["splp", "generate", .. arguments.Split(' ')]);

        Assert.Equal((code, ""), (run.Code, run.Output));
        Assert.Contains(cause, run.Error);
    }
}
