namespace PseudoBoolean.Tests;

[FsCheck.Xunit.Properties(Arbitrary = [typeof(Sample)])]
public class IdentityTests
{
    [Seeded]
    public void The_operators_agree_with_the_values(Sample sample)
    {
        var (f, g) = (sample.ValueOf(sample.F), sample.ValueOf(sample.G));

        Assert.Equal(f, sample.Left.Evaluate(sample.At));
        Assert.Equal(f + g, sample.ValueOf(sample.Left + sample.Middle));
        Assert.Equal(f - g, sample.ValueOf(sample.Left - sample.Middle));
        Assert.Equal(f * g, sample.ValueOf(sample.Left * sample.Middle));
        Assert.Equal(-f / 3, sample.ValueOf(-sample.Left / 3));
    }

    [Seeded]
    public void Addition_is_a_commutative_group(Sample sample)
    {
        var (f, g, h) = (sample.Left, sample.Middle, sample.Right);

        Assert.Equal(f + g, g + f);
        Assert.Equal(f + g + h, f + (g + h));
        Assert.Equal(f, f + 0);
        Assert.Equal(Form.Zero, f + -f);
    }

    [Seeded]
    public void Multiplication_is_commutative_associative_and_distributive(Sample sample)
    {
        var (f, g, h) = (sample.Left, sample.Middle, sample.Right);

        Assert.Equal(f * g, g * f);
        Assert.Equal(f * g * h, f * (g * h));
        Assert.Equal(f * (g + h), f * g + f * h);
        Assert.Equal(f, 1 * f);
        Assert.Equal(Form.Zero, 0 * f);
    }

    [Seeded(MaxTest = 60)]
    public void A_power_is_repeated_multiplication(Sample sample, byte seed)
    {
        var root = new TermList(sample.H.Take(6)).ToForm();
        var exponent = seed % 8;

        Assert.Equal(Enumerable.Range(0, exponent).Aggregate((Form)1, (power, _) => power * (root + 0)), root.Pow(exponent));
    }

    [Seeded]
    public void A_power_of_a_linear_sum_is_repeated_multiplication(Sample sample, byte seed)
    {
        var root = sample.H.Take(7).Sum(term => new Term(term.Coefficient, [.. term.Literals.Take(1)]));
        var exponent = 2 + seed % 7;
        var product = Enumerable.Range(0, exponent).Aggregate((Form)1, (power, _) => power * root);

        Assert.Equal(product, root.Pow(exponent));
        Assert.Equal(product / 3 + sample.Right, Form.Parse($"({root})^{exponent} / 3 + {sample.Right}"));
        Assert.Equal(sample.Right - product, Form.Parse($"{sample.Right} - ({root})^{exponent}"));
    }

    [Seeded]
    public void The_identities_of_a_literal_hold_under_any_factor(Sample sample, byte choice)
    {
        var (f, x) = (sample.Left, sample.Variables[choice % sample.Variables.Length]);

        Assert.Equal(f * x, f * x * x);
        Assert.Equal(f * ~x, ~x * f * ~x);
        Assert.Equal(Form.Zero, f * x * ~x);
        Assert.Equal(sample.ValueOf(sample.F), sample.ValueOf(f * x + f * ~x));
        Assert.True((f * (x + ~x)).IsSameFunctionAs(f));
        Assert.Equal(1, (x + ~x).Simplify());
    }

    [Seeded]
    public void Adding_like_terms_keeps_the_value_and_leaves_each_product_once(Sample sample)
    {
        var form = new TermList(sample.F).AddLikeTerms();

        Assert.Equal(sample.ValueOf(sample.F), sample.ValueOf(form));
        Assert.DoesNotContain(form.Terms, term => term.Coefficient.IsZero);
        Assert.Equal(form.TermCount, form.Terms.Select(term => string.Join(' ', term.Literals)).Distinct().Count());
        Assert.All(sample.F, term => Assert.Equal(
            sample.F.Where(other => other.Literals.SequenceEqual(term.Literals)).Aggregate(default(Coefficient), (sum, like) => sum + like.Coefficient),
            form.CoefficientOf([.. term.Literals])));
    }

    [Seeded]
    public void Every_way_to_build_a_sum_gives_the_same_form(Sample sample)
    {
        var builder = new FormBuilder();
        var sum = Form.Zero;
        foreach (var term in sample.F.AsEnumerable().Reverse())
        {
            builder.Add(term.Coefficient, [.. term.Literals.Reverse()]);
            sum += term.Literals.Aggregate(1 * (Expression)term.Coefficient, (product, literal) => product * literal);
        }

        Assert.Equal(sample.Left, builder.ToForm());
        Assert.Equal(sample.Left, sum);
        Assert.Equal(sample.Left, sample.F.Sum());
        Assert.Equal(sample.Left.GetHashCode(), sum.GetHashCode());
        Assert.Equal(sample.Left.ToString(), sum.ToString());
    }

    [Seeded]
    public void A_list_keeps_its_terms_and_their_order(Sample sample) => Assert.Equal(sample.F, new TermList(sample.F));
}
