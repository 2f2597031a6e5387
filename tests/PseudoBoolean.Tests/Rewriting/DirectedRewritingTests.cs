namespace PseudoBoolean.Tests;

public class DirectedRewritingTests
{
    private static readonly Variable X = Variable.Named("x");
    private static readonly Variable Y = Variable.Named("y");

    [Fact]
    public void An_identity_replaces_just_its_product_and_may_bring_in_a_variable()
    {
        var steps = new DerivationRecorder();
        var result = new TermList(3 * ~Y, ~Y * Variable.Named("z"), 2 * ~Y).ApplyIdentity(new Term(1, ~Y), X * ~Y + ~X * ~Y, steps).InComplements(steps);
        Assert.Equal("6 ~y - ~y ~z", result.ToString());
        Assert.Equal(2, steps.ToDerivation().Steps.Count(step => step.Rule == Rule.Identity));
        Assert.Null(steps.ToDerivation().FindFault());
    }

    [Fact]
    public void What_is_no_identity_is_refused_with_a_witness() =>
        Assert.StartsWith("This is no identity: its sides differ at x=1 y=1", Assert.Throws<ArgumentException>(() => X.ApplyIdentity(new Term(1, X), X * ~Y)).Message);

    [Fact]
    public void A_phrase_keeps_words_as_text_and_can_be_cut_short()
    {
        var phrase = Phrase.Of($"{"50% $\a"} of {1 + X + ~Y}: {Phrase.Join($", ", new object[] { X >= 1, 1200, "c" })}");
        Assert.Equal("50% $\\u0007 of 1 + x + ~y: x >= 1, 1,200, c", phrase.ToString());
        Assert.Equal("50\\% \\$\\textbackslash{}u0007 of $1 + x$ ... (1 more term): $x \\ge 1$, 1,200 ... (1 more)", phrase.ToString(Notation.Latex, 2));
    }
}
