namespace PseudoBoolean;

/// <summary>What is known about the optimum of a function without a search: a bound, fixed and tied variables, and what is left.</summary>
/// <remarks>All of it is in 0/1 variables; a spin s has become 2s − 1.</remarks>
public sealed class Reduction
{
    private const long ProbingBudget = 500_000_000;

    private readonly Variable[] _variables;
    private readonly Presolve _presolve;

    internal Reduction(Form function, ReductionOptions options, DerivationRecorder? steps, CancellationToken cancellation)
    {
        var binary = new Form(BasisChange.WithoutSpins(function.Flat, steps));
        var encoded = new EncodedModel(new Model(binary, options.Sense).RequireNumbers("reducing"));
        var deadline = new Deadline(null, cancellation);
        _variables = encoded.Variables;
        Proof = RoofDuality.PosiformOf(encoded, deadline);
        Bound = encoded.Unit.Sign * Proof.Constant.Constant;

        var recorder = steps is null ? null : new FindingRecorder(binary.AddLikeTerms(steps), _variables, options.Sense, steps);
        _presolve = new Presolve(encoded.Problem, deadline)
        {
            KeepsAllOptima = options.KeepsAllOptima,
            Observer = recorder is null ? null : recorder.Record,
        };
        _presolve.Run(options.UsesProbing ? ProbingBudget : 0);

        var (images, occurs) = (_presolve.Restriction.Images, encoded.Problem.Occurring());
        var all = Enumerable.Range(0, _variables.Length);
        Free = [.. all.Where(index => !occurs[index]).Select(index => _variables[index])];
        Fixed = new Assignment(all.Where(index => images[index] < 0).Select(index => (_variables[index], images[index] == Restriction.One)));
        Merged = new OrderedDictionary<Variable, Literal>(all
            .Where(index => images[index] >= 0 && _presolve.Originals[PackedLiteral.VariableOf(images[index])] != index)
            .Select(index => KeyValuePair.Create(_variables[index], FindingRecorder.LiteralOf(images[index], Remaining))))
            .AsReadOnly<Variable, Literal>();
        Remainder = (recorder?.Current ?? binary.Substitute(Replacements())).Simplify(steps);
        Components = [.. PseudoBoolean.Components.Of(_presolve.Rest).Where(part => part.Problem.Objective.Count > 0)
            .Select(part => (IReadOnlyList<Variable>)[.. part.Variables.Select(Remaining)])];
        var restBound = encoded.ToUser(RoofDuality.Bound(_presolve.Rest.Objective, _presolve.Rest.VariableCount, deadline));
        RemainderBound = options.Sense == Sense.Minimize ? Rational.Max(Bound, restBound) : Rational.Min(Bound, restBound);
    }

    /// <summary>No value of the function is better. For a quadratic function it is the roof bound.</summary>
    public Rational Bound { get; }

    /// <summary>A posiform equal to the function, whose constant is the <see cref="Bound"/>. For a maximum, both are negated.</summary>
    public Posiform Proof { get; }

    /// <summary>The variables that are fixed, with their values.</summary>
    public Assignment Fixed { get; }

    /// <summary>The variables that are tied to a literal of one that is left, in natural order.</summary>
    public IReadOnlyDictionary<Variable, Literal> Merged { get; }

    /// <summary>The variables whose terms cancel. Unless all optima are kept, they are fixed to 0.</summary>
    public IReadOnlyList<Variable> Free { get; }

    /// <summary>The function with the fixed and merged variables replaced. It has the same optimal value.</summary>
    public Form Remainder { get; }

    /// <summary>A bound at least as tight as <see cref="Bound"/>, from the remainder and rounded to a value that it can take.</summary>
    public Rational RemainderBound { get; }

    /// <summary>The groups of the remainder's variables that can be optimised on their own.</summary>
    public IReadOnlyList<IReadOnlyList<Variable>> Components { get; }

    /// <summary>The assignment of the whole function that has the value which the remainder has at this one.</summary>
    /// <param name="values">Values for the remainder. A variable that is left and has none is taken as 0.</param>
    public Assignment Lift(IReadOnlyDictionary<Variable, bool> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return new Assignment(_variables, _presolve.Restriction.Lift(Array.ConvertAll(_presolve.Originals, index => values.GetValueOrDefault(_variables[index]))));
    }

    private Variable Remaining(int index) => _variables[_presolve.Originals[index]];

    private Substitution Replacements()
    {
        var values = new Substitution();
        foreach (var (variable, isOne) in Fixed)
        {
            values.Add(variable, isOne ? 1 : 0);
        }

        foreach (var (variable, literal) in Merged)
        {
            values.Add(variable, literal);
        }

        return values;
    }
}
