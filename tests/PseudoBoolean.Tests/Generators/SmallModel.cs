using FsCheck;
using FsCheck.Fluent;

namespace PseudoBoolean.Tests;

/// <summary>A random model that is small enough to enumerate, with awkward names, spins, integers and every relation.</summary>
public sealed record SmallModel(Model Model)
{
    private static readonly Variable[] Names =
        [Variable.Named("x2"), Variable.Named("z", 1), Variable.Named("slack", "S\"ü],d", -2), Variable.Named("São Paulo\n; End"), Variable.Named("e1")];

    private static Gen<Rational> Modest { get; } = Gen.Frequency(
        (6, Gen.Choose(-4, 4).Select(number => (Rational)number)),
        (3, Gen.Elements<Rational>(1, 1, -1)),
        (1, Gen.Choose(-6, 6).Zip(Gen.Elements(2, 3, 4), (above, below) => new Rational(above, below))));

    public static Arbitrary<SmallModel> Models() => Arb.From(WithCosts(Gen.Frequency((3, Modest), (1, Sample.Numbers))));

    /// <summary>Models whose numbers other programs can hold.</summary>
    public static Gen<SmallModel> WithModestNumbers() => WithCosts(Modest);

    /// <summary>The best value over the feasible assignments and those that reach it, by trying all; null if there is none.</summary>
    public static (Rational? Value, List<Assignment> Optima) Enumerate(Model model)
    {
        var feasible = Exhaustive.Assignments(model.Variables).Where(at => model.Constraints.All(constraint => Meets(constraint, at)))
            .Select(at => (At: at, Value: model.Objective.Evaluate(at).Constant)).ToList();
        var best = Best(model, feasible.Select(pair => pair.Value));
        return (best, [.. feasible.Where(pair => pair.Value == best).Select(pair => pair.At)]);
    }

    public static Rational? Best(Model model, IEnumerable<Rational> values) =>
        model.Sense == Sense.Maximize ? values.Max(value => (Rational?)value) : values.Min(value => (Rational?)value);

    /// <summary>The best value of a function over some variables, with the others as given.</summary>
    public static Rational BestOver(Model model, Form function, IReadOnlyList<Variable> free, Assignment at)
    {
        var values = new Substitution();
        foreach (var variable in function.Domain.Except(free).Where(at.ContainsKey))
        {
            values.Add(variable, at[variable] ? 1 : variable.IsSpin ? -1 : 0);
        }

        // Each variable in turn is eliminated from the terms it is linked with, so unrelated auxiliaries do not multiply the work.
        var terms = function.Substitute(values).Terms.ToList();
        var total = Rational.Zero;
        while (terms.Count > 0)
        {
            List<Term> linked = [terms[0]];
            terms.RemoveAt(0);
            for (var next = 0; next < linked.Count; next++)
            {
                var own = linked[next].Literals.Select(literal => literal.Variable).ToHashSet();
                linked.AddRange(terms.Where(Shares));
                terms.RemoveAll(Shares);

                bool Shares(Term term) => term.Literals.Any(literal => own.Contains(literal.Variable));
            }

            var part = linked.Sum();
            total += Best(model, Exhaustive.Assignments(part.Variables).Select(rest => part.Evaluate(rest).Constant))!.Value;
        }

        return total;
    }

    /// <summary>Whether a constraint holds, by the definition.</summary>
    public static bool Meets(Constraint constraint, Assignment at) => (Sample.ValueOf(constraint.Left.Terms, at).Constant, constraint.Right.Constant) is var (left, right)
        && constraint.Relation switch
        {
            Relation.Less => left < right,
            Relation.AtMost => left <= right,
            Relation.Equal => left == right,
            Relation.NotEqual => left != right,
            Relation.AtLeast => left >= right,
            _ => left > right,
        };

    public override string ToString() => Model.ToString();

    private static Gen<SmallModel> WithCosts(Gen<Rational> costs) =>
        from kind in Gen.Choose(0, 7)
        let integer = IntegerVariable.Named("k", -1, 1)
        let variables = kind switch
        {
            0 => [.. Names.Select(name => name.AsKind(spin: true)).Take(3)],
            1 => [Variable.Spin("s"), .. Names.Take(3)],
            2 => [.. integer.Bits, .. Names.Take(3)],
            _ => Names,
        }
        from objective in Gen.Choose(1, kind == 0 ? 3 : 5).SelectMany(degree => Sum(variables, degree, costs))
        from sense in Gen.Elements<Sense?>(null, Sense.Minimize, Sense.Maximize)
        from constraints in Gen.Choose(0, 3).SelectMany(count => ConstraintOver(variables).ArrayOf(count))
        select new SmallModel(new Model(objective + variables.Sum(variable => 0 * variable), sense).SubjectTo(constraints));

    // The right side is near a value that the left takes, so that most constraints cut and few models are infeasible.
    private static Gen<Constraint> ConstraintOver(Variable[] variables) =>
        from left in Gen.Elements(1, 1, 1, 3).SelectMany(degree => Sum(variables, degree, Modest))
        from values in Gen.Elements(false, true).ArrayOf(variables.Length)
        from shift in Gen.Elements<Rational>(0, 0, 0, 1, -0.5m)
        from relation in Gen.Elements(Enum.GetValues<Relation>())
        from name in Gen.Elements(null, "budget", "end", "x2")
        let constraint = new Constraint(left, relation, left.Evaluate(new Assignment(variables.Zip(values))) + shift)
        select name is null ? constraint : constraint.Named(name);

    private static Gen<Form> Sum(Variable[] variables, int longest, Gen<Rational> coefficients)
    {
        var literal = Gen.Elements(variables).Zip(Gen.Choose(0, 3), (variable, flip) => flip == 0 && !variable.IsSpin ? ~variable : variable);
        var term = Gen.Frequency((1, Gen.Constant(0)), (9, Gen.Choose(1, longest))).SelectMany(degree => literal.ArrayOf(degree))
            .Zip(coefficients, (literals, coefficient) => new Term(coefficient, literals));
        return Gen.Choose(0, 8).SelectMany(count => term.ArrayOf(count)).Select(terms => terms.Sum());
    }
}
