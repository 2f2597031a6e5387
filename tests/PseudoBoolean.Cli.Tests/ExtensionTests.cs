namespace PseudoBoolean.Cli.Tests;

public class ExtensionTests
{
    [Theory]
    [InlineData("graph x+~x*y", "SVG")]
    [InlineData("graph x+~x*y", "dot")]
    [InlineData("splp export TREE --form p2", "lp")]
    [InlineData("splp export TREE --form p4", "graphml")]
    public void The_extension_of_the_output_stands_for_its_format(string line, string format)
    {
        using var folder = new ScratchFolder();
        string[] command = [.. line.Split(' ').Select(word => word == "TREE" ? Repository.PathOf("docs/examples/tree.json") : word)];

        Pbool.Answer([.. command, "-o", folder.PathOf($"result.{format}")]);

        Assert.Equal(Pbool.Run([.. command, "--to", format.ToLowerInvariant()]).Output, File.ReadAllText(folder.PathOf($"result.{format}")));
    }
}
