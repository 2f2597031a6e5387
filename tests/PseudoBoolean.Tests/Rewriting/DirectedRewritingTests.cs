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
}
