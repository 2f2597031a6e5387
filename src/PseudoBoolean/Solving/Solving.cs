namespace PseudoBoolean;

/// <summary>Finds optima, exactly.</summary>
/// <remarks>A solve that is cancelled or runs out of time does not throw: it returns what it has found, with a true bound.</remarks>
public static class Solving
{
    /// <summary>The least value of a function, and where it is taken.</summary>
    /// <exception cref="InputException">The function has parameters.</exception>
    public static Solution Minimize(this Expression function, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Model.Minimize(function).Solve(options, cancellation);

    /// <summary>The greatest value of a function, and where it is taken.</summary>
    /// <exception cref="InputException">The function has parameters.</exception>
    public static Solution Maximize(this Expression function, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Model.Maximize(function).Solve(options, cancellation);

    /// <summary>The best assignment that meets a model's constraints. A model without a sense is minimised.</summary>
    /// <exception cref="InputException">The model has parameters.</exception>
    public static Solution Solve(this Model model, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        options ??= new SolveOptions();
        var progress = options.Progress;
        var deadline = new Deadline(options.TimeLimit, cancellation);
        var encoded = new EncodedModel(model.RequireNumbers("solving"));
        var search = new Minimization(encoded.Problem, options, deadline) { Observer = progress is null ? null : Report }.Run();
        if (search.IsInfeasible)
        {
            return new Solution(model, SolveStatus.Infeasible, search.Methods()) { HasMoreOptima = options.MaxOptima > 0 ? false : null };
        }

        if (search.Point() is not { } point || search.Value is not { } found)
        {
            return new Solution(model, SolveStatus.Unknown, search.Methods()) { Bound = encoded.ToUser(search.Bound) };
        }

        var (value, free) = (encoded.ToUser(found), ClearFree(encoded, point));
        var isOptimal = found == search.Bound;
        var optima = isOptimal && options.MaxOptima > 0 ? new AllOptima(model, encoded, point, options, deadline) : null;
        return new Solution(model, isOptimal ? SolveStatus.Optimal : SolveStatus.Feasible, search.Methods())
        {
            Value = value,
            Bound = encoded.ToUser(search.Bound),
            Assignment = Checked(point),
            Free = free.AsReadOnly(),
            Optima = (optima?.Points.ConvertAll(Checked) ?? []).AsReadOnly(),
            HasMoreOptima = optima?.HasMore,
        };

        void Report(Rational? best, Rational bound) => progress.Report(new SolveProgress(best is { } known ? encoded.ToUser(known) : null, encoded.ToUser(bound)));

        Assignment Checked(bool[] values) => encoded.ToAssignment(values) is var assignment && model.Objective.Evaluate(assignment) == value && model.IsFeasible(assignment)
            ? assignment
            : throw new InvalidOperationException("An answer does not hold in the model as it was given.");
    }

    private static List<Variable> ClearFree(EncodedModel encoded, bool[] point)
    {
        var (occurs, free) = (encoded.Problem.Occurring(), new List<Variable>());
        for (var variable = 0; variable < encoded.Variables.Length; variable++)
        {
            if (!occurs[variable])
            {
                point[variable] = false;
                free.Add(encoded.Variables[variable]);
            }
        }

        return free;
    }
}
