namespace PseudoBoolean;

/// <summary>Lists the optima of a model that differ in the user's own variables, given one of them.</summary>
/// <remarks>
/// Lawler's partition: any other optimum first differs from a known one in some variable, and each such case is a
/// smaller problem in which one point of the optimal value is sought. Any method may seek it, since none is asked for
/// more than one. Only reductions that keep all optima shrink the cases. It costs up to a solve for each variable and optimum.
/// </remarks>
internal sealed class AllOptima
{
    private readonly SolveOptions _options;
    private readonly Deadline _deadline;
    private readonly Rational _optimum;
    private readonly bool[] _isShown;
    private readonly List<Frame> _frames = [];

    public AllOptima(Model model, EncodedModel encoded, bool[] first, SolveOptions options, Deadline deadline)
    {
        (_options, _deadline, _optimum) = (options with { AlwaysUsesBackend = false }, deadline, encoded.Problem.Objective.ValueAt(first));
        var hidden = model.Auxiliaries.ToHashSet();
        _isShown = new bool[first.Length];
        for (var variable = 0; variable < encoded.Variables.Length; variable++)
        {
            _isShown[variable] = !hidden.Contains(encoded.Variables[variable]);
        }

        var problem = WithOnePatternEach(model, encoded, ref first);
        Add(problem, Restriction.Identity(first.Length), Indices.UpTo(first.Length), first);
        HasMore = Enumerate();
        Points.Sort((one, other) => one.AsSpan().SequenceCompareTo(other));
    }

    public List<bool[]> Points { get; } = [];

    /// <summary>Whether the list was cut off at its limit, or null if the deadline passed before that was known.</summary>
    public bool? HasMore { get; }

    // An integer's last bit may be 1 only for values that the others cannot reach alone.
    private static Problem WithOnePatternEach(Model model, EncodedModel encoded, ref bool[] first)
    {
        var (problem, values) = (encoded.Problem, encoded.ToAssignment(first));
        var constraints = new List<Problem.Inequality>(problem.Constraints);
        foreach (var integer in model.Integers)
        {
            var (recoded, pattern, rule) = ((bool[])first.Clone(), integer.Encode(integer.ValueAt(values)), new WholeSum.Builder());
            foreach (var (position, bit) in integer.Bits.Index())
            {
                var weight = integer.Weights[position] - (position == integer.Bits.Count - 1 ? ((Rational)2).Pow(position) : 0);
                rule.Add(weight, PackedLiteral.Of(encoded.IndexOf(bit), complemented: false));
                recoded[encoded.IndexOf(bit)] = pattern[bit];
            }

            // It fails only in a model that tells the patterns apart by naming single bits.
            if (problem.Allows(recoded) && problem.Objective.ValueAt(recoded) == problem.Objective.ValueAt(first))
            {
                first = recoded;
                constraints.Add(new Problem.Inequality(rule.Finish(), constraints is [.., var last] ? last.Label + 1 : 0));
            }
        }

        return new Problem(problem.VariableCount, problem.Objective, constraints);
    }

    private bool? Enumerate()
    {
        while (_frames is [.., var frame])
        {
            if (frame.Agreeing is not [.., var last])
            {
                _frames.RemoveAt(_frames.Count - 1);
                continue;
            }

            frame.Agreeing.RemoveAt(frame.Agreeing.Count - 1);
            List<Decision> decisions = [.. frame.Agreeing, last with { Image = PackedLiteral.Complement(last.Image) }];
            var step = Restriction.Of(frame.Problem.VariableCount, decisions);
            var problem = frame.Problem.Under(step);
            var search = new Minimization(problem, _options, _deadline) { Target = _optimum }.Run();
            if (search.Value == _optimum)
            {
                if (Points.Count == _options.MaxOptima)
                {
                    return true;
                }

                Add(problem, frame.Path.Then(step), Decision.Undecided(frame.Originals, decisions), search.Point()!);
            }

            if (_deadline.HasPassed)
            {
                return null;
            }
        }

        return false;
    }

    private void Add(Problem problem, Restriction path, int[] originals, bool[] optimum)
    {
        Points.Add(path.Lift(optimum));
        var presolve = new Presolve(problem, _deadline) { KeepsAllOptima = true };
        presolve.Run();
        var (left, agreeing) = (Array.ConvertAll(presolve.Originals, variable => originals[variable]), new List<Decision>());
        for (var variable = 0; variable < left.Length; variable++)
        {
            if (_isShown[left[variable]])
            {
                agreeing.Add(Decision.MakeTrue(PackedLiteral.Of(variable, complemented: !optimum[presolve.Originals[variable]])));
            }
        }

        _frames.Add(new Frame(presolve.Rest, path.Then(presolve.Restriction), left, agreeing));
    }

    /// <summary>A case with one optimum listed, and that optimum's values for the variables in which none has yet been made to differ.</summary>
    private sealed record Frame(Problem Problem, Restriction Path, int[] Originals, List<Decision> Agreeing);
}
