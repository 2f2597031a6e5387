using FsCheck.Fluent;

namespace PseudoBoolean.Tests;

public class ReductionTests
{
    private static readonly FsCheck.Gen<RandomModel> Functions = Gen.OneOf(RandomModel.Functions(2), RandomModel.Functions(4), RandomModel.Cuts());

    [Fact]
    public void The_posiform_is_the_function_and_its_constant_is_the_bound() => Cases.ForAll(Functions, sample =>
    {
        var (reduction, sign) = (Reduce(sample), sample.Model.Sense == Sense.Maximize ? -1 : 1);
        Assert.True(reduction.Proof.IsSameFunctionAs(sign * sample.Model.Objective));
        Assert.All(reduction.Proof.Terms, term => Assert.True(term.Degree == 0 || term.Coefficient.Constant.Sign > 0));
        Assert.Equal(sign * reduction.Bound, reduction.Proof.Constant.Constant);
        Assert.True(sign * reduction.Bound <= sign * reduction.RemainderBound && sign * reduction.RemainderBound <= sign * sample.Optimum);
    });

    [Fact]
    public void The_remainder_has_the_optimum_and_its_optima_lift_to_optima() => Cases.ForAll(Functions, sample =>
    {
        var reduction = Reduce(sample);
        var rest = new RandomModel(new Model(reduction.Remainder, sample.Model.Sense));
        Assert.Equal(sample.Optimum, rest.Optimum);
        Assert.All(rest.Optima, optimum => Assert.Equal(sample.Optimum, sample.Model.Objective.Evaluate(reduction.Lift(optimum)).Constant));
        Assert.All(reduction.Remainder.ToPolynomial().Terms.Where(term => term.Degree > 0), term =>
            Assert.Single(reduction.Components, component => term.Literals.Any(component.Contains)));
    });

    [Fact]
    public void Strong_persistencies_hold_in_every_optimum() => Cases.ForAll(Functions, sample =>
    {
        var reduction = Reduce(sample, keepsAll: true);
        Assert.All(sample.Optima, optimum =>
        {
            Assert.All(reduction.Fixed, pair => Assert.Equal(pair.Value, optimum[pair.Key]));
            Assert.All(reduction.Merged, pair => Assert.Equal(pair.Key.Evaluate(optimum), pair.Value.Evaluate(optimum)));
        });
    });

    [Fact]
    public void Every_rule_fires_and_the_checker_accepts_its_steps()
    {
        var fired = new HashSet<Rule>();
        Cases.ForAll(Functions, sample =>
        {
            var steps = new DerivationRecorder();
            var remainder = Reduce(sample, steps: steps).Remainder;
            Assert.Null(steps.ToDerivation().FindFault());
            Assert.Equal(Reduce(sample).Remainder, remainder);
            fired.UnionWith(steps.ToDerivation().Steps.Select(step => step.Rule));
        });
        Assert.Superset(new HashSet<Rule> { Rule.DerivativeSign, Rule.RoofDuality, Rule.Symmetry, Rule.Probing }, fired);
    }

    [Fact]
    public void The_checker_refuses_a_fixing_that_its_proof_does_not_bear_out()
    {
        var (x, y) = (Variable.Named("x"), Variable.Named("y"));
        var (clear, set) = (new Substitution { { x, 0 } }, new Substitution { { x, 1 } });
        var f = 2 * x - x * y;

        Assert.Null(Fault([.. f.Terms], clear, new(x, clear, 1 + ~y)));
        Assert.Equal("its proof does not show that an optimum is kept", Fault([.. f.Terms], clear, new(x, clear, 2 - y)));
        Assert.Equal("its proof does not show that an optimum is kept", Fault([.. f.Terms], set, new(~x, set, 1 + ~y)));
        Assert.Equal("its fixings do not follow from its proof", Fault([.. f.Terms], set, new(x, clear, 1 + ~y)));
        Assert.Equal("it leaves out a term that it applies to", Fault([f.Terms[0]], clear, new(x, clear, 2)));

        string? Fault(Term[] consumed, Substitution conclusion, Persistency.Move move)
        {
            var produced = consumed.Sum().Substitute(conclusion).Terms;
            var step = new DerivationStep(Rule.DerivativeSign, consumed, produced, Phrase.Empty) { Persistency = new(Sense.Minimize, conclusion, [move]) };
            return new Derivation(f.Terms, [step], produced).FindFault()?.Cause;
        }
    }

    [Fact]
    public void Propagation_keeps_every_feasible_point()
    {
        var (fixings, refutations) = (0, 0);
        Cases.ForAll(RandomModel.Constrained(), sample =>
        {
            var encoded = new EncodedModel(sample.Model);
            var forced = Propagation.Find(encoded.Problem);
            Assert.True(forced is not null || sample.Optimum is null);
            foreach (var decision in forced?.Where(decision => decision.Variable < encoded.Variables.Length) ?? [])
            {
                Assert.All(sample.Feasible, point => Assert.Equal(decision.Image == Restriction.One, point.At[encoded.Variables[decision.Variable]]));
            }

            (fixings, refutations) = (fixings + forced?.Count ?? fixings, refutations + (forced is null ? 1 : 0));
        });
        Assert.True(fixings > 30 && refutations > 3);
    }

    [Fact]
    public void Probing_ties_a_variable_and_the_tie_is_lifted()
    {
        var f = Model.Parse("(sum(i in 1..12) x[i] - 5)^2 + (z + x[7] - 1)^2").Objective;
        var reduction = f.Reduce();
        Assert.Equal("[z, ~x[7]]", Assert.Single(reduction.Merged).ToString());
        Assert.Equal(0, f.Evaluate(reduction.Lift(reduction.Remainder.Minimize().Assignment!)));
    }

    [Fact]
    public void Huge_coefficients_stand_beside_small_ones()
    {
        var reduction = Model.Parse("10^20 a - b + 2b c + c").Objective.Reduce();
        Assert.Equal((-1, "a=0 b=1 c=0"), (reduction.Bound, reduction.Fixed.ToString()));
    }

    [Fact]
    public void A_long_chain_of_consequences_needs_no_recursion()
    {
        var reduction = Model.Parse("-3 x[1] + sum(i in 1..30000) 2 x[i] ~x[i+1] + x[30001]").Objective.Reduce();
        Assert.Equal((-2, 30001), (reduction.Bound, reduction.Fixed.Count(pair => pair.Value)));
    }

    private static Reduction Reduce(RandomModel sample, bool keepsAll = false, DerivationRecorder? steps = null) =>
        sample.Model.Objective.Reduce(new ReductionOptions { Sense = sample.Model.Sense!.Value, KeepsAllOptima = keepsAll }, steps);
}
