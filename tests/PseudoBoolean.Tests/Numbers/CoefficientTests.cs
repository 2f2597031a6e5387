namespace PseudoBoolean.Tests;

public class CoefficientTests
{
    private static readonly Parameter M = Parameter.Named("M").AtLeast(18);

    [Fact]
    public void Bounds_follow_from_those_of_the_parameters()
    {
        Assert.Equal((0, null), ((M - 18).LowerBound, (M - 18).UpperBound));
        Assert.Equal((null, -31), ((5 - 2 * M).LowerBound, (5 - 2 * M).UpperBound));
    }

    [Fact]
    public void A_parameter_that_cancels_leaves_a_number() => Assert.Equal(-18, M - 18 - M);

    [Fact]
    public void Parameters_do_not_multiply() => Assert.Contains("linear", Assert.Throws<InputException>(() => (M - 1) * M).Message);

    [Fact]
    public void The_bounds_of_two_parameters_of_one_name_both_hold()
    {
        var form = M * Variable.Named("x") + Parameter.Named("M").AtMost(20) * Variable.Named("y");

        Assert.Equal("param 18 <= M <= 20\nM x + M y", form.ToString());
        Assert.All(form.Terms, term => Assert.Equal((18, 20), (term.Coefficient.LowerBound, term.Coefficient.UpperBound)));
    }
}
