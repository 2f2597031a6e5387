namespace PseudoBoolean.Tests;

public class FormTests
{
    private static readonly Variable X = Variable.Named("x");
    private static readonly Variable Y = Variable.Named("y");
    private static readonly Variable Z = Variable.Named("z");

    [Fact]
    public void Terms_are_ordered_by_degree_then_variables_then_complements() =>
        Assert.Equal("-1 + z + x y + x ~y + ~x y + x z", (X * Z + ~X * Y + X * ~Y + Y * X + Z - 1).ToString());

    [Fact]
    public void A_variable_that_cancels_stays_in_the_domain()
    {
        var form = X + Y - X + Z * ~Z;

        Assert.Equal([Y], form.Variables);
        Assert.Equal([X, Y, Z], form.Domain);
    }

    [Fact]
    public void Equality_of_form_is_not_equality_of_function()
    {
        Assert.NotEqual(1, X + ~X);
        Assert.True((X + ~X).IsSameFunctionAs(1));
    }

    [Fact]
    public void Adding_to_a_sum_leaves_earlier_sums_as_they_were()
    {
        var start = X + Y;
        var (first, second) = (start + Z, start - X);
        var doubled = first + first;

        Assert.Equal(["x + y", "x + y + z", "y", "2 x + 2 y + 2 z"], new[] { start, first, second, doubled }.Select(form => form.ToString()));
        Assert.Equal([X, Y], start.Domain);
    }

    [Fact]
    public void Threads_can_add_to_one_sum()
    {
        var shared = X + Y;
        var sums = Enumerable.Range(1, 200).AsParallel().AsOrdered().Select(index => (shared + Variable.Named("v", index) + index).ToString());

        Assert.Equal(Enumerable.Range(1, 200).Select(index => $"{index} + v[{index}] + x + y"), sums);
    }

    [Fact]
    public void A_loop_of_additions_allocates_in_proportion_to_its_length()
    {
        Assert.InRange(Allocated(40_000), 0, 15 * Allocated(4_000));

        static long Allocated(int terms)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var (onRight, onLeft) = (Form.Zero, Form.Zero);
            for (var index = 0; index < terms; index++)
            {
                onRight += index * X * Variable.Named("v", index);
                onLeft = Variable.Named("v", index) + onLeft;
            }

            Assert.Equal(2 * terms - 1, onRight.TermCount + onLeft.TermCount);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void A_builder_can_go_on_after_giving_a_form()
    {
        var builder = new FormBuilder().Add(2, Y).Add(-2, Y).Add(1, Z);
        var first = builder.ToForm();

        Assert.Equal("3 y + z + x y", builder.Add(3, Y).Add(1, Y, X).ToForm().ToString());
        Assert.Equal("z", first.ToString());
    }

    [Fact]
    public void A_form_that_shares_a_builders_literals_does_not_change_with_it()
    {
        var builder = new FormBuilder().Add(2, X).Add(1, X, Y);
        var first = builder.ToForm();
        var second = builder.Add(-2, X).Add(0.5m, Y).Add(1, Variable.Named("a"), X).ToForm();

        Assert.Equal(("2 x + x y", "0.5 y + a x + x y"), (first.ToString(), second.ToString()));
    }

    [Fact]
    public void Giving_a_parameter_a_value_drops_the_terms_that_become_zero()
    {
        var m = Parameter.Named("M");
        var form = (m - 18) * X + m * Y;

        Assert.Equal("18 y", form.Substitute(new() { { m, 18 } }).ToString());
        Assert.Equal("2 x + 20 y", form.Substitute(new() { { m, 20 } }).ToString());
        Assert.Equal("param M\n(M - 18) x + M y", form.ToString());
    }

    [Fact]
    public void Like_terms_meet_across_many_batches()
    {
        var form = Enumerable.Range(0, 60_000).Sum(index => Variable.Named("v", index % 100) * Variable.Named("w", index / 100 % 200));

        Assert.Equal(20_000, form.TermCount);
        Assert.All(form.Terms, term => Assert.Equal(3, term.Coefficient));
    }

    [Fact]
    public void A_spin_squares_to_one_and_has_no_complement()
    {
        var spin = Variable.Spin("s");

        Assert.Equal("spin s\n2 + 2 s", (1 + spin).Pow(2).ToString());
        Assert.Throws<InvalidOperationException>(() => ~spin);
    }

    [Fact]
    public void One_name_cannot_mean_two_things_in_a_form()
    {
        Assert.Throws<InputException>(() => (X + Variable.Spin("x")).TermCount);
        Assert.Throws<InputException>(() => (Variable.Named("x", 1) + Variable.Spin("x")).TermCount);
        Assert.Throws<InputException>(() => (Parameter.Named("x") * X).TermCount);
    }

    [Fact]
    public void The_equality_operator_agrees_with_Equals()
    {
        Assert.True(Parameter.Named("M") == Parameter.Named("M").AtLeast(1) && Parameter.Named("M") != Parameter.Named("N"));
        Assert.True(new Term(2, X, Y) == new Term(2, Y, X) && new Term(2, X) != new Term(2, ~X));
        Assert.True(IntegerVariable.Named("k", 0, 3) == IntegerVariable.Named("k", 0, 3) && IntegerVariable.Named("k", 0, 3) != IntegerVariable.Named("k", 0, 4));
    }

    [Fact]
    public void An_integer_prints_as_its_name_in_every_notation()
    {
        var integer = IntegerVariable.Named("k1", 0, 3);
        Assert.Equal(["k1", "k₁", "k_{1}"], Enum.GetValues<Notation>().Select(integer.ToString));
        Assert.Equal("$k_{1}$", Phrase.Of($"{integer}").ToString(Notation.Latex));
    }

    [Fact]
    public void Evaluation_names_a_variable_without_a_value() =>
        Assert.Contains("y has no value", Assert.Throws<ArgumentException>(() => (X + Y).Evaluate(new Assignment((X, true)))).Message);
}
