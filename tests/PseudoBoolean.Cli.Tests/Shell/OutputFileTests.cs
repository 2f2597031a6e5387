namespace PseudoBoolean.Cli.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_result_goes_to_the_named_file()
    {
        Assert.Equal("", Pbool.Answer("simplify", _folder.Write("in.pbool", "x + x"), "-o", _folder.PathOf("out.pbool")));
        Assert.Equal("2 x\n", File.ReadAllText(_folder.PathOf("out.pbool")));
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_input_is_never_overwritten(bool throughLink)
    {
        Skip.If(throughLink && OperatingSystem.IsWindows(), "Links need privileges.");
        var input = _folder.Write("in.pbool", "x + x");
        var output = throughLink ? File.CreateSymbolicLink(_folder.PathOf("link"), input).FullName : input;

        Assert.Equal(2, Pbool.Run("simplify", input, "-o", output).Code);
        Assert.Equal("x + x", File.ReadAllText(input));
    }

    [Fact]
    public void A_failure_while_writing_leaves_the_old_file()
    {
        var output = _folder.Write("graph.txt", "old");

        Assert.Equal(2, Pbool.Run("graph", "param M >= 0; M x", "--to", "dimacs", "-o", output).Code);
        Assert.Equal("old", File.ReadAllText(output));
        Assert.Equal(["graph.txt"], _folder.FileNames);
    }

    [SkippableFact]
    public void A_full_disk_is_an_error_with_a_cause()
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no /dev/full.");
        var run = Pbool.Run("simplify", "x", "-o", "/dev/full");

        Assert.Equal(2, run.Code);
        Assert.StartsWith("error: cannot write /dev/full: No space left", run.Error);
    }
}
