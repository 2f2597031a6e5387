namespace PseudoBoolean.Cli.Tests;

public class ScreenTests
{
    [Theory]
    [InlineData(ClippedWriter.MostLines + 3, false)]
    [InlineData(ClippedWriter.MostLines + 4, true)]
    public void A_long_text_keeps_its_start_and_its_end(int lines, bool clips)
    {
        var shown = Clipped(string.Concat(Enumerable.Range(1, lines).Select(line => $"{line}\n"))).Split('\n');
        Assert.Equal(("1", $"{lines}", clips), (shown[0], shown[^2], shown.Contains("... (1 more lines)")));
    }

    [Fact]
    public void A_long_line_is_cut_between_words()
    {
        var start = new string('1', ClippedWriter.LongestLine - 3);
        Assert.Equal($"{start} 22\n", Clipped($"{start} 22"));
        Assert.Equal($"{start} ... (4 more characters)\n", Clipped($"{start} 222"));
    }

    [Theory]
    [InlineData("sim", "plify ")]
    [InlineData("g = exp", "and ")]
    [InlineData("g=exp", "and ")]
    [InlineData("solve 2 x+pro", "fit")]
    [InlineData("x + profit2 --sty", "le ")]
    [InlineData("solve x --engine n", "ative ")]
    [InlineData("splp de", "rive ")]
    [InlineData("forget profit2", " ")]
    [InlineData("solve FOLDER/mod", "el.opb ")]
    [InlineData("solve FOLDER/absent/", "")]
    public void Tab_adds_what_is_certain(string typed, string added)
    {
        using var folder = new ScratchFolder();
        folder.Write("model.opb", "");
        var value = NamedValue.Of("x", Model.Parse("x"));
        var completions = new PromptCompletions(() => PromptState.NoNames.Add("profit1", value).Add("profit2", value));
        Assert.Equal(added, completions.Certain(typed.Replace("FOLDER", folder.PathOf(""), StringComparison.Ordinal)));
    }

    private static string Clipped(string text)
    {
        using var screen = new StringWriter { NewLine = "\n" };
        using var clipped = new ClippedWriter(screen);
        clipped.Write(text);
        clipped.Finish();
        return screen.ToString();
    }
}
