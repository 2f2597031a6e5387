using FsCheck;
using FsCheck.Fluent;

namespace PseudoBoolean.Tests;

public class SampleTests
{
    [Fact]
    public void The_samples_reach_every_representation_and_make_the_rules_fire()
    {
        var samples = Sample.Samples().Generator.Sample(200, new Rnd(1987, 7), 50);
        var coefficients = samples.SelectMany(sample => sample.F).Select(term => term.Coefficient).ToList();

        Assert.Contains(coefficients, coefficient => coefficient.IsZero);
        Assert.Contains(coefficients, coefficient => !coefficient.IsNumber);
        Assert.Contains(coefficients, coefficient => coefficient.Constant.Numerator > long.MaxValue);
        Assert.Contains(coefficients, coefficient => coefficient.Constant.Denominator == 3);
        Assert.Contains(coefficients, coefficient => coefficient.Constant.Denominator > long.MaxValue);
        Assert.Contains(samples, sample => sample.Left.Degree > 64 && !sample.ValueOf(sample.F).IsZero);
        Assert.Contains(samples, sample => sample.Left.TermCount < sample.F.Length);
        Assert.Contains(samples, sample => sample.Left.Simplify() != sample.Left);
        Assert.Contains(samples, sample => sample.Left.ReduceCommonFactors() != sample.Left.Simplify());
    }
}
