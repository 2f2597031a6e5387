using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace PseudoBoolean.Testing;

/// <summary>A random model small enough to enumerate, with ties, fractions and numbers past 64 bits.</summary>
public sealed record RandomModel(Model Model)
{
    private static readonly Variable[] Pool = [.. Enumerable.Range(1, 14).Select(index => Variable.Named($"x{index}"))];

    private static readonly Gen<Gen<Rational>> Scales = Gen.Elements(
        Gen.Elements<Rational>(-1, 1),
        Whole(4),
        Whole(100),
        Whole(20).Select(number => number / 6),
        Whole(1000).Select(number => number * 10_000_000_019 + 1),
        Whole(9).Zip(Gen.Elements(0, 0, 25), (number, digits) => number * BigInteger.Pow(10, digits)));

    /// <summary>Each feasible assignment with its value, by the definitions alone.</summary>
    public List<(Assignment At, Rational Value)> Feasible => field ??=
    [
        .. Exhaustive.Assignments(Model.Variables)
            .Where(Model.IsFeasible)
            .Select(at => (at, Model.Objective.Evaluate(at).Constant)),
    ];

    /// <summary>Null if it is infeasible.</summary>
    public Rational? Optimum => Feasible.Count == 0 ? null : Model.Sense == Sense.Maximize ? Feasible.Max(point => point.Value) : Feasible.Min(point => point.Value);

    public List<Assignment> Optima => Optimum is { } best ? [.. Feasible.Where(point => point.Value == best).Select(point => point.At)] : [];

    public static Gen<RandomModel> Functions(int mostDegree, int mostVariables = 9) =>
        from count in Gen.Choose(1, mostVariables)
        from objective in Forms([.. Pool.Take(count)], mostDegree, 4 * count)
        from sense in Gen.Elements(Sense.Minimize, Sense.Maximize)
        select new RandomModel(new Model(objective, sense));

    /// <summary>Weighted cuts, sometimes with a bias on one variable.</summary>
    public static Gen<RandomModel> Cuts() =>
        from edges in Gen.Elements(Pool[..9]).Two().Zip(Gen.Choose(-3, 5)).ListOf(16)
        from bias in Gen.Choose(-1, 1)
        select new RandomModel(Model.Maximize(edges.Sum(edge => edge.Item2 * (edge.Item1.Item1 - edge.Item1.Item2).Pow(2)) + bias * Pool[0]));

    public static Gen<RandomModel> Packings() =>
        from weights in Scales.SelectMany(scale => scale.ArrayOf(10))
        from edges in Gen.Choose(0, 40).SelectMany(count => Gen.Elements(Pool[..10]).Two().ListOf(count))
        select new RandomModel(Model.Maximize(weights.Index().Sum(weight => (weight.Item.Abs() - 1) * Pool[weight.Index]))
            .SubjectTo(edges.Where(edge => edge.Item1 != edge.Item2).Select(edge => edge.Item1 + edge.Item2 <= 1)));

    /// <summary>Constraints of every kind, over 0/1 variables, an integer and a spin.</summary>
    public static Gen<RandomModel> Constrained() =>
        from count in Gen.Choose(2, 7)
        from extras in Gen.SubListOf<Expression>(IntegerVariable.Named("k", -1, 3), Variable.Spin("s"))
        from degree in Gen.Elements(1, 1, 2, 3)
        let sides = Forms([.. Pool.Take(count)], degree, count + 2).Zip(Whole(3).ArrayOf(2), (form, factors) => form + extras.Index().Sum(extra => factors[extra.Index] * extra.Item))
        from objective in sides
        from constraints in Gen.Choose(1, 4).SelectMany(rows => Constraints(sides).ListOf(rows))
        from sense in Gen.Elements(Sense.Minimize, Sense.Maximize)
        select new RandomModel(new Model(objective, sense).SubjectTo(constraints));

    public static Gen<RandomModel> Any() => Gen.OneOf(Functions(2), Functions(5), Cuts(), Packings(), Constrained(), Constrained());

    public static Arbitrary<RandomModel> Models() => Any().ToArbitrary();

    public override string ToString() => Model.ToString();

    private static Gen<Rational> Whole(int most) => Gen.Choose(-most, most).Select(number => (Rational)number);

    // The right side is a value that the left takes, so that most constraints cut something off and leave something.
    private static Gen<Constraint> Constraints(Gen<Form> sides) =>
        from left in sides
        from values in Gen.Elements(false, true).ArrayOf(left.Domain.Count)
        from relation in Gen.Elements(Enum.GetValues<Relation>())
        select new Constraint(left, relation, left.Evaluate(new Assignment(left.Domain.Zip(values))));

    private static Gen<Form> Forms(Variable[] variables, int mostDegree, int mostTerms)
    {
        var literals = Gen.Elements(variables).Zip(Gen.Choose(0, 2), (variable, side) => side == 0 ? ~variable : variable);
        return
            from scale in Scales
            from count in Gen.Choose(0, mostTerms)
            from terms in Gen.Choose(1, mostDegree + 1).SelectMany(degree => literals.ArrayOf(Math.Min(degree, mostDegree))).Zip(scale).ListOf(count)
            select terms.Aggregate(new FormBuilder(), (sum, term) => sum.Add(term.Item2, term.Item1)).ToForm();
    }
}
