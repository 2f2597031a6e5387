namespace PseudoBoolean.Tests;

[FsCheck.Xunit.Properties(Arbitrary = [typeof(Sample)])]
public class DerivationTests
{
    private const string Hammer = "param M >= 18; 2 + 5 y1 + 6 y3 + 4 y4 + ~y1 + 2 ~y3 + 4 ~y4 + 7 ~y1 ~y3 + 2 ~y3 ~y4 + (M - 18) ~y1 ~y3 ~y4";

    private static readonly Variable X = Variable.Named("x");
    private static readonly Variable Y = Variable.Named("y");

    [Fact]
    public Task Each_rule_shows_its_work() => Verify(string.Join("\n\n", new[]
    {
        Derive(Hammer, (form, steps) => form.Simplify(steps)),
        Derive("3 x ~x + (a + b)(~a + b) - 2(a + b) + 0 z + x x y + 2 a + 3 ~b", (form, steps) => form.Simplify(steps)),
        Derive("(a + b - 1)^2", (form, _) => form),
        Derive("param M; M x + 3 ~x", (form, steps) => form.Simplify(steps)),
        Derive("5 a x + 2 a ~x + ~a", (form, steps) => form.ReduceCommonFactors(steps)),
        Derive("2 ~x ~y + x", (form, steps) => form.ToPolynomial(steps)),
        Derive("4 x ~y", (form, steps) => form.ToSpinPolynomial(steps)),
        Derive("x - 3 x y z", (form, steps) => form.ToPosiform(steps)),
        Derive("x y z + ~x ~y ~z + y w", (form, steps) => form.Substitute(new() { { X, 1 }, { Y, ~Variable.Named("w") } }, steps)),
        Derive("x y + 2 ~x + z", (form, steps) => form.Derivative(X, steps)),
    }.Select(derivation => derivation.ToString())));

    [Fact]
    public Task A_derivation_prints_in_every_notation()
    {
        var derivation = Derive("param M >= 2; (M - 1) y1 + (ȳ1 + \"a_b\")(1/3 - y1)", (form, steps) => form.Simplify(steps));
        return Verify(derivation.ToString(Notation.Unicode) + "\n\n" + derivation.ToString(Notation.Latex));
    }

    [Seeded(MaxTest = 60)]
    public void Multiplying_out_a_text_is_recorded_and_checks(Sample sample)
    {
        var (g, h) = (new TermList(sample.G.Take(4)), new TermList(sample.H.Take(4)));
        var text = $"{h} + 3 ({g})({h})({g}) - ({h})^3";

        Assert.Equal(h + 3 * g * h * g - h.Pow(3), Derive(text, (form, _) => form).Result.ToForm());
        Assert.Equal(Form.Parse(text), Derive(text, (form, _) => form).Result.ToForm());
    }

    [Theory]
    [InlineData("a or b xor c -> d")]
    [InlineData("let f = a + ~a b; f f + ~f + f")]
    [InlineData("spin s, t; (s + t)^3 + s s")]
    [InlineData("prod(i in 1..3) (x[i] + 2 x[i + 1]) + sum(i in 1..2) i (x[i] - 1)")]
    [InlineData("(x - x)(y + 1) + (x + y)^0 + (x + y)^1")]
    public void Recording_does_not_change_what_a_text_means(string text) => Assert.Equal(Form.Parse(text), Derive(text, (form, _) => form).Result.ToForm());

    [Seeded(MaxTest = 100)]
    public void The_checker_refuses_any_changed_or_missing_step(Sample sample, byte choice)
    {
        var steps = new DerivationRecorder();
        new TermList(sample.G).ReduceCommonFactors(steps).Substitute(new() { { sample.Variables[0], ~sample.Variables[1] } }, steps).Derivative(sample.Variables[2], steps);
        var honest = steps.ToDerivation();
        Assert.Null(honest.FindFault());
        if (honest.Steps.Count > 0)
        {
            var step = honest.Steps[choice % honest.Steps.Count];
            var extra = step.Consumed[0].WithCoefficient(1);
            var changed = new DerivationStep(step.Rule, step.Consumed, [.. step.Produced, extra], Phrase.Empty) { Substitution = step.Substitution, Variable = step.Variable };

            Assert.Same(changed, new Derivation(honest.Start, [.. honest.Steps.Select(other => other == step ? changed : other)], honest.Result).FindFault()?.Step);
            Assert.NotNull(new Derivation(honest.Start, [.. honest.Steps.Where(other => other != step)], honest.Result).FindFault());
        }
    }

    [Fact]
    public void The_checker_names_what_it_refuses()
    {
        Term[] pair = [new(2, X), new(1, ~X)];
        Term[] reduced = [new(1), new(1, X)];

        Assert.Null(Cause(pair, new(Rule.ReduceComplements, pair, reduced, Phrase.Empty), reduced));
        Assert.Equal("it is not a use of the rule 'add like terms'", Cause(pair, new(Rule.AddLikeTerms, pair, reduced, Phrase.Empty), reduced));
        Assert.Equal("it is not a use of the rule 'substitute'", Cause(pair, new(Rule.Substitute, pair, reduced, Phrase.Empty), reduced));
        Assert.Equal("it takes out a term that is not in the sum", Cause(pair[..1], new(Rule.ReduceComplements, pair, reduced, Phrase.Empty), reduced));
        Assert.Equal("the steps do not lead to the result", Cause(pair, new(Rule.ReduceComplements, pair, reduced, Phrase.Empty), pair));
        Assert.Equal(
            "it leaves out a term that it applies to",
            Cause(pair, new(Rule.Substitute, pair[..1], [new(2)], Phrase.Empty) { Substitution = new() { { X, 1 } } }, [new(2), pair[1]]));
        Assert.Equal(
            "what it puts in is not equal to what it takes out",
            Cause([], new(Rule.Multiply, [], [new(2, X)], Phrase.Empty) { Factors = [.. pair.Select(Derivation.OfTerm)] }, [new(2, X)]));

        static string? Cause(Term[] start, DerivationStep step, Term[] result) => new Derivation(start, [step], new TermList(result)).FindFault()?.Cause;
    }

    [Fact]
    public void A_recorder_follows_one_function()
    {
        var steps = new DerivationRecorder();
        (X + ~X).Simplify(steps);

        Assert.Throws<ArgumentException>(() => (X + Y).Simplify(steps));
    }

    // A snapshot shows only that nothing changed, so each derivation is checked first.
    private static Derivation Derive(string text, Func<Form, DerivationRecorder, Form> operation)
    {
        var steps = new DerivationRecorder();
        operation(Model.Parse(text, steps).Objective, steps);
        Assert.Null(steps.ToDerivation().FindFault());
        return steps.ToDerivation();
    }
}
