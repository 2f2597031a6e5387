namespace PseudoBoolean.Tests;

public class QuadratizationTests
{
    [Seeded(Arbitrary = [typeof(SmallModel)])]
    public void The_best_value_over_the_auxiliaries_is_the_value_at_every_assignment(SmallModel sample, QuadratizationMethod method) =>
        Check(sample.Model.WithConstraints(), method);

    [Seeded(Arbitrary = [typeof(SmallModel)])]
    public void Each_step_is_an_identity_and_the_steps_lead_from_the_penalised_model_to_the_result(SmallModel sample, QuadratizationMethod method)
    {
        var result = sample.Model.Quadratize(method);
        var (sum, used) = (result.Start, result.Start.Domain.ToHashSet());
        foreach (var step in result.Steps)
        {
            Assert.All(step.Auxiliaries, auxiliary => Assert.True(used.Add(auxiliary)));
            Assert.Empty(step.Produced.Variables.Except(step.Auxiliaries).Except(step.Consumed.Variables));
            Assert.All(Exhaustive.Assignments(step.Consumed.Variables).Where((_, index) => step.Consumed.Variables.Count <= 6 || index % 37 == 0).Take(64), at =>
                Assert.Equal(step.Consumed.Evaluate(at), SmallModel.BestOver(sample.Model, step.Produced, step.Auxiliaries, at)));
            sum += step.Produced - step.Consumed;
        }

        Assert.True(result.Start.IsSameFunctionAs(sample.Model.Penalize().Model.Objective));
        Assert.True(sum.IsSameFunctionAs(result.Model.Objective));
        Assert.InRange(result.Model.Objective.Degree, 0, 2);
    }

    [Seeded(Arbitrary = [typeof(SmallModel)])]
    public void The_automatic_choice_needs_no_more_auxiliaries_than_either_method(SmallModel sample) => Assert.All(
        Enum.GetValues<QuadratizationMethod>(),
        method => Assert.InRange(sample.Model.Quadratize().Auxiliaries.Count, 0, sample.Model.Quadratize(method).Auxiliaries.Count));

    [Theory]
    [InlineData("min: -prod(i in 1..7) x[i]", 1)]
    [InlineData("max: prod(i in 1..7) ~x[i]", 1)]
    [InlineData("min: prod(i in 1..4) x[i]", 1)]
    [InlineData("min: prod(i in 1..5) x[i]", 2)]
    [InlineData("max: -prod(i in 1..8) x[i]", 2)]
    [InlineData("min: prod(i in 1..9) x[i]", 3)]
    [InlineData("a b c + a b ~c", 0)]
    [InlineData("a b c - a b d + 2 a b e", 1)]
    public void Few_auxiliaries_are_used(string text, int auxiliaries) => Assert.Equal(auxiliaries, Check(Model.Parse(text), QuadratizationMethod.Auto).Auxiliaries.Count);

    [Fact]
    public void A_long_product_is_not_expanded() => Assert.Single(Model.Parse("1 - prod(i in 1..60) ~x[i]").Quadratize().Auxiliaries);

    [Fact]
    public void The_weight_of_a_pair_covers_all_its_terms()
    {
        var result = Model.Parse("4b + 3b c - 4a b c - 4a b d").Quadratize();
        var (minimum, optima) = SmallModel.Enumerate(result.Model);

        Assert.Equal(-1, minimum);
        Assert.Equal("a=1 b=1 c=1 d=1 z[1]=1", Assert.Single(optima).ToString());
        Assert.StartsWith("stands for a b; the weight 8 ", Assert.Single(result.Steps).Reason.ToString());
    }

    [Fact]
    public void A_knapsack_with_fractions_keeps_its_optimum()
    {
        var result = Model.Parse("max: 3a + 4b + 5c; 0.5a + 0.75b + 1.25c <= 1.75").Quadratize();
        var (maximum, optima) = SmallModel.Enumerate(result.Model);

        Assert.Equal(8, maximum);
        Assert.All(optima, at => Assert.Equal([1, 0, 1], result.Model.ValuesAt(at).Values));
    }

    [Theory]
    [InlineData("z[1] a b", "w[1]")]
    [InlineData("z w u v + z1", "z2[1]")]
    [InlineData("slack[1] + a + b + c + d <= 2", "slack1[1]")]
    public void An_auxiliary_never_takes_a_users_name(string text, string name) => Assert.Equal(name, Assert.Single(Model.Parse(text).Quadratize().Auxiliaries).Name);

    private static Quadratization Check(Model model, QuadratizationMethod method)
    {
        var result = model.Quadratize(method);

        Assert.InRange(result.Model.Objective.Degree, 0, 2);
        Assert.Equal(model.Variables.Select(variable => variable.Name), result.Model.Variables.Except(result.Auxiliaries).Select(variable => variable.Name));
        Assert.All(Exhaustive.Assignments(model.Variables), at =>
            Assert.Equal(model.Objective.Evaluate(at), SmallModel.BestOver(model, result.Model.Objective, result.Auxiliaries, at)));
        return result;
    }
}
