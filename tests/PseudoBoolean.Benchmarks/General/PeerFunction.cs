namespace PseudoBoolean.Benchmarks;

/// <summary>A file's function as the peers get it: a polynomial to minimise.</summary>
internal sealed class PeerFunction
{
    private readonly int _sign;

    public PeerFunction(string path, string format, bool isMaximum)
    {
        var model = ModelFile.Read(SourceText.FromFile(path), Enum.Parse<ModelFormat>(format, ignoreCase: true)).Model;
        _sign = isMaximum ? -1 : 1;
        Polynomial = (_sign * model.Objective).ToPolynomial();

        // Some collections add a constraint that always holds, because their format needs one.
        if (model.Constraints.FirstOrDefault(constraint => !AlwaysHolds(constraint)) is { } binding)
        {
            throw new InputException($"the race is for functions without constraints, and {path} has {binding}");
        }
    }

    public Polynomial Polynomial { get; }

    /// <summary>The exact value, in the file's own sense, of a peer's values for the polynomial's variables.</summary>
    public Rational ValueAt(IEnumerable<bool> values) => _sign * Polynomial.Evaluate(new Assignment(Polynomial.Variables.Zip(values))).Constant;

    private static bool AlwaysHolds(Constraint constraint) =>
        constraint.Relation == Relation.AtLeast && constraint.Left.ToPosiform().Constant.Constant >= constraint.Right.Constant;
}
