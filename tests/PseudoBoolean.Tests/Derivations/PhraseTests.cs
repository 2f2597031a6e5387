namespace PseudoBoolean.Tests;

public class PhraseTests
{
    private static readonly Variable X = Variable.Named("x");
    private static readonly Variable Y = Variable.Named("y");

    [Fact]
    public void A_phrase_keeps_words_as_text_and_can_be_cut_short()
    {
        var phrase = Phrase.Of($"{"50% $\a"} of {1 + X + ~Y}: {Phrase.Join($", ", new object[] { X >= 1, 1200, "c" })}");
        Assert.Equal("50% $\\u0007 of 1 + x + ~y: x >= 1, 1,200, c", phrase.ToString());
        Assert.Equal("50\\% \\$\\textbackslash{}u0007 of $1 + x$ ... (1 more term): $x \\ge 1$, 1,200 ... (1 more)", phrase.ToString(Notation.Latex, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => phrase.ToRuns(Notation.Ascii, 0));
    }

    [Fact]
    public void Braces_and_formats_are_words() =>
        Assert.Equal([("{", false), ("x", true), ("} takes 0.50 s", false)], Phrase.Of($"{{{X}}} takes {0.5:F2} s").ToRuns(Notation.Ascii));

    [Fact]
    public void Every_kind_of_reason_prints_in_the_notation_asked_for()
    {
        var steps = new DerivationRecorder();
        (2 * X + ~X).Simplify(steps);
        var quadratization = Model.Parse("min: -y1 y2 y3; y1 + y2 + y3 + y4 + y5 <= 2").Quadratize();

        Assert.Equal(@"$x$ + $\bar{x}$ = 1", Assert.Single(steps.ToDerivation().Steps).Reason.ToString(Notation.Latex));
        Assert.StartsWith("stands for y₁y₂y₃;", Assert.Single(quadratization.Steps).Reason.ToString(Notation.Unicode));
        Assert.Contains(@"the bits $\mathit{slack}_{[1]}$,", Assert.Single(quadratization.Penalties).Reason.ToString(Notation.Latex));
    }
}
