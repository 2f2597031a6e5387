namespace PseudoBoolean.Tests;

/// <summary>Each rule keeps what it claims, gives the same form with and without a recorder, and leaves a derivation that checks.</summary>
[FsCheck.Xunit.Properties(Arbitrary = [typeof(Sample)])]
public class RuleTests
{
    [Seeded]
    public void Reduction_4_holds_for_every_sign(Sample sample)
    {
        var y = sample.Variables[0];
        foreach (var (a, b) in sample.G.Zip(sample.H, (first, second) => (first.Coefficient.Constant, second.Coefficient.Constant)).Where(pair => pair.Item1 * pair.Item2 != 0))
        {
            Assert.Equal(a >= b ? b + (a - b) * y : a + (b - a) * ~y, (a * y + b * ~y).Simplify());
        }
    }

    [Seeded]
    public void Simplifying_keeps_the_value_and_leaves_only_undecided_pairs(Sample sample)
    {
        var simple = Recorded.Checked(steps => new TermList(sample.F).Simplify(steps));

        Assert.Equal(sample.ValueOf(sample.F), sample.ValueOf(simple));
        Assert.Equal(sample.Left.Terms.Where(term => term.Degree > 1), simple.Terms.Where(term => term.Degree > 1));
        Assert.All(Twins(simple).Where(pair => pair.Degree == 1), AssertUndecided);
    }

    [Seeded]
    public void Reducing_under_common_factors_keeps_the_value_and_leaves_no_pair(Sample sample)
    {
        var reduced = Recorded.Checked(steps => new TermList(sample.F).ReduceCommonFactors(steps));

        Assert.Equal(sample.ValueOf(sample.F), sample.ValueOf(reduced));
        Assert.Empty(Twins(sample.Middle.ReduceCommonFactors()));
        Assert.Equal(reduced, new TermList(sample.F.AsEnumerable().Reverse()).ReduceCommonFactors());
    }

    [Seeded]
    public void Substitution_agrees_with_evaluation(Sample sample, byte first, byte second)
    {
        var v = sample.Variables;
        var pick = (int offset) => v[(first + second * offset) % v.Length];
        var values = new Substitution
        {
            { v[0], first % 2 },
            { v[1], ~pick(1) },
            { v[2], pick(2) * ~pick(3) },
            { v[3], pick(4) + pick(5) - 2 * pick(4) * pick(5) },
            { Sample.Positive, 20 + 2 * Sample.Bounded },
        };
        var inner = new Assignment(v.Select(variable => (variable, values.Variables.TryGetValue(variable, out var value) ? sample.ValueOf(value) == 1 : sample.At[variable])));
        var before = Sample.ValueOf(sample.F, inner);
        var factor = before.Parameters.FirstOrDefault(part => part.Parameter.Equals(Sample.Positive)).Factor;

        var after = Recorded.Checked(steps => new TermList(sample.F).Substitute(values, steps));

        Assert.Equal(before + factor * (20 + 2 * Sample.Bounded - Sample.Positive), sample.ValueOf(after));
    }

    [Seeded]
    public void The_derivative_is_the_difference_of_two_values(Sample sample, byte choice)
    {
        var x = sample.Variables[choice % sample.Variables.Length];
        var derivative = Recorded.Checked(steps => sample.Left.Derivative(x, steps));

        Assert.Equal(ValueWith(true) - ValueWith(false), sample.ValueOf(derivative));
        Assert.DoesNotContain(x, derivative.Domain);

        Coefficient ValueWith(bool value) => Sample.ValueOf(sample.F, new Dictionary<Variable, bool>(sample.At) { [x] = value });
    }

    [Seeded]
    public void The_polynomial_keeps_the_value_and_is_unique(Sample sample)
    {
        var form = Short(sample.F);
        var polynomial = Recorded.Checked(steps => form.ToPolynomial(steps));

        Assert.Equal(sample.ValueOf(form), sample.ValueOf(polynomial));
        Assert.DoesNotContain(polynomial.Terms.SelectMany(term => term.Literals), literal => literal.IsComplemented);
        Assert.Equal(polynomial, form.ReduceCommonFactors().ToPolynomial());
    }

    [Seeded]
    public void Spins_keep_the_value_both_ways(Sample sample)
    {
        var form = Short(sample.F);
        var spins = Recorded.Checked(steps => form.ToSpinPolynomial(steps));

        Assert.Equal(sample.ValueOf(form), sample.ValueOf(spins));
        Assert.Equal(sample.ValueOf(form), spins.Evaluate(sample.At));
        Assert.All(spins.Variables, variable => Assert.True(variable.IsSpin));
        Assert.Equal(form.ToPolynomial(), Recorded.Checked(steps => spins.ToPolynomial(steps)));
        Assert.Equal((form * Short(sample.H)).ToSpinPolynomial(), spins * Short(sample.H).ToSpinPolynomial());
        Assert.Equal(form.Derivative(sample.Variables[0]).ToSpinPolynomial(), Recorded.Checked(steps => spins.Derivative(sample.Variables[0], steps)));
        Assert.True(spins.IsSameFunctionAs(form));
    }

    [Seeded(MaxTest = 100)]
    public void The_posiform_keeps_the_value_and_bounds_it(Sample sample)
    {
        var form = new TermList(sample.G.Where((term, index) => term.Degree < 20 || index == 0));
        var posiform = Recorded.Checked(steps => form.ToPosiform(steps));

        Assert.Equal(Sample.ValueOf(form, sample.At), sample.ValueOf(posiform));
        Assert.All(posiform.Terms.Where(term => term.Degree > 0), term => Assert.True(term.Coefficient.Constant > 0));
        Assert.True(posiform.Constant.Constant <= sample.ValueOf(posiform).Constant);
        Assert.Equal(posiform, posiform.ToPosiform());
    }

    [Seeded]
    public void Two_functions_are_equal_or_differ_at_the_witness(Sample sample)
    {
        var witness = sample.Left.FindDifference(sample.Middle);

        Assert.Null(sample.Left.FindDifference(sample.Left.ReduceCommonFactors()));
        Assert.True(witness is null ? sample.ValueOf(sample.F) == sample.ValueOf(sample.G) : sample.Left.Evaluate(witness) != sample.Middle.Evaluate(witness));
    }

    [Fact]
    public void Equality_expands_no_long_product()
    {
        var none = Form.Parse("prod(i in 1..60) ~x[i] + prod(i in 1..60) x[i]");
        var chains = Form.Parse("2 - sum(k in 1..60) x[k] prod(i in 1..k-1) ~x[i] - sum(k in 1..60) ~x[k] prod(i in 1..k-1) x[i]");
        var almost = chains + Form.Parse("prod(i in 1..30) x[2i] ~x[2i-1]");
        var steps = new DerivationRecorder();

        Assert.Null(none.FindDifference(chains, steps));
        Assert.Contains(steps.ToDerivation().Steps, step => step.Rule == Rule.MeanSquare);
        Assert.Null(steps.ToDerivation().FindFault());
        Assert.Equal(Enumerable.Range(1, 60).Select(index => index % 2 == 0), none.FindDifference(almost)!.Values);
    }

    [Theory]
    [InlineData("param M >= 18; M x + 18 ~x", "param M >= 18\n18 + (M - 18) x")]
    [InlineData("param M <= 18; M x + 18 ~x", "param M <= 18\nM + (18 - M) ~x")]
    [InlineData("param M >= 17; M x + 18 ~x", "param M >= 17\nM x + 18 ~x")]
    public void Reduction_4_goes_by_the_bounds_of_a_parameter(string text, string simplified) => Assert.Equal(simplified, Form.Parse(text).Simplify().ToString());

    [Fact]
    public void A_posiform_needs_the_sign_of_a_parameter()
    {
        Assert.Equal("param M >= 0\n-M + M ~x", Form.Parse("param M >= 0; -M x").ToPosiform().ToString());
        Assert.Contains("give M a bound", Assert.Throws<InputException>(() => Form.Parse("param M; M x").ToPosiform()).Message);
    }

    private static Form Short(Term[] terms) => new TermList(terms.Where(term => term.Degree <= 5)).ToForm();

    private static IEnumerable<(int Degree, Coefficient Difference)> Twins(Form form) =>
        from term in form.Terms
        from flipped in term.Literals
        let twin = form.CoefficientOf([.. term.Literals.Select(literal => literal == flipped ? ~literal : literal)])
        where !twin.IsZero
        select (term.Degree, term.Coefficient - twin);

    private static void AssertUndecided((int Degree, Coefficient Difference) pair) => Assert.False(pair.Difference.LowerBound >= 0 || pair.Difference.UpperBound <= 0);
}
