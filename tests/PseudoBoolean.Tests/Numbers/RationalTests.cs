using System.Globalization;
using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace PseudoBoolean.Tests;

[FsCheck.Xunit.Properties(Arbitrary = [typeof(RationalTests)])]
public class RationalTests
{
    public static Arbitrary<Rational> Numbers() => Sample.Numbers.ToArbitrary();

    [Seeded(MaxTest = 2000)]
    public void Arithmetic_agrees_with_big_integers(Rational a, Rational b)
    {
        AssertIs(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator, a + b);
        AssertIs(a.Numerator * b.Denominator - b.Numerator * a.Denominator, a.Denominator * b.Denominator, a - b);
        AssertIs(a.Numerator * b.Numerator, a.Denominator * b.Denominator, a * b);
        Assert.Equal((a.Numerator * b.Denominator).CompareTo(b.Numerator * a.Denominator), Math.Sign(a.CompareTo(b)));
        if (!b.IsZero)
        {
            AssertIs(a.Numerator * b.Denominator, a.Denominator * b.Numerator, a / b);
        }
    }

    [Seeded]
    public void A_value_has_one_representation(Rational a, Rational b)
    {
        Assert.Equal(a, a + b - b);
        Assert.Equal(a.GetHashCode(), (a + b - b).GetHashCode());
        Assert.True((a - a).IsZero);
        Assert.True((a * 0).IsZero);
    }

    [Seeded]
    public void Text_reads_back(Rational a, Rational b) => Assert.Equal(a * b, Rational.Parse((a * b).ToString()));

    [Seeded]
    public void Floor_and_ceiling_enclose_the_number(Rational a) => Assert.True(a.Floor() <= a && a < a.Floor() + 1 && a.Ceiling() == a.Floor() + (a.IsInteger ? 0 : 1));

    [Seeded]
    public void A_decimal_converts_exactly(decimal value) => Assert.Equal(Rational.Parse(value.ToString(CultureInfo.InvariantCulture)), value);

    [Theory]
    [InlineData("7500.", "7500")]
    [InlineData("-.50", "-0.5")]
    [InlineData("+1e-7", "0.0000001")]
    [InlineData("−12E2", "-1200")]
    [InlineData("6/4", "1.5")]
    [InlineData("-2/6", "-1/3")]
    [InlineData("-9223372036854775808", "-9223372036854775808")]
    [InlineData("0.1234567890123456789012345", "0.1234567890123456789012345")]
    public void Numbers_print_as_integers_finite_decimals_or_fractions(string text, string printed) => Assert.Equal(printed, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("1e")]
    [InlineData("1/0")]
    [InlineData("1,5")]
    [InlineData("--1")]
    [InlineData("NaN")]
    [InlineData("1 ")]
    public void Other_text_is_not_a_number(string text) => Assert.False(Rational.TryParse(text, out _));

    [Fact]
    public void A_huge_fraction_has_a_nearby_double() => Assert.Equal(1.5, (double)new Rational(3 * BigInteger.Pow(7, 999) + 1, 2 * BigInteger.Pow(7, 999)));

    private static void AssertIs(BigInteger numerator, BigInteger denominator, Rational actual)
    {
        Assert.Equal(numerator * actual.Denominator, actual.Numerator * denominator);
        Assert.Equal(BigInteger.One, BigInteger.GreatestCommonDivisor(actual.Numerator, actual.Denominator));
        Assert.True(actual.Denominator > 0);
    }
}
