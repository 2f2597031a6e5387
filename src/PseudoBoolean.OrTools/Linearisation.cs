using Google.OrTools.Sat;
using Google.Protobuf.Collections;

namespace PseudoBoolean.OrTools;

/// <summary>A subproblem as a CP-SAT model, with one more variable for each distinct product.</summary>
internal sealed class Linearisation
{
    private readonly Dictionary<Variable, int> _indices = [];
    private readonly Dictionary<string, int> _products = [];

    public Linearisation(Subproblem subproblem)
    {
        foreach (var variable in subproblem.Variables)
        {
            _indices[variable] = NewVariable();
        }

        foreach (var terms in subproblem.Constraints)
        {
            var linear = new LinearConstraintProto();
            linear.Domain.Add([-Write(terms, linear.Vars, linear.Coeffs), long.MaxValue]);
            Model.Constraints.Add(new ConstraintProto { Linear = linear });
        }

        var objective = new CpObjectiveProto();
        objective.Offset = Write(subproblem.Objective, objective.Vars, objective.Coeffs);
        Model.Objective = objective.Vars.Count > 0 ? objective : null;
        if (subproblem.Best is { } best)
        {
            Model.SolutionHint = new PartialVariableAssignment { Vars = { Enumerable.Range(0, best.Count) }, Values = { best.Select(isOne => isOne ? 1L : 0) } };
        }
    }

    /// <summary>The model, whose first variables are the subproblem's.</summary>
    public CpModelProto Model { get; } = new();

    // CP-SAT writes the complement of variable i as −i − 1.
    private int ReferenceTo(Literal literal) => literal.IsComplemented ? ~_indices[literal.Variable] : _indices[literal.Variable];

    private int NewVariable()
    {
        Model.Variables.Add(new IntegerVariableProto { Domain = { 0, 1 } });
        return Model.Variables.Count - 1;
    }

    // Returns the constant.
    private long Write(IReadOnlyList<Term> terms, RepeatedField<int> variables, RepeatedField<long> weights)
    {
        var constant = 0L;
        foreach (var term in terms)
        {
            var weight = (long)term.Coefficient.Constant.Numerator;
            if (term.Degree == 0)
            {
                constant += weight;
                continue;
            }

            variables.Add(term.Literals is [{ IsComplemented: false } only] ? ReferenceTo(only) : Product([.. term.Literals.Select(ReferenceTo)]));
            weights.Add(weight);
        }

        return constant;
    }

    private int Product(int[] factors)
    {
        var key = string.Join(' ', factors);
        if (!_products.TryGetValue(key, out var product))
        {
            _products[key] = product = NewVariable();
            Model.Constraints.Add(new ConstraintProto { EnforcementLiteral = { product }, BoolAnd = new BoolArgumentProto { Literals = { factors } } });
            Model.Constraints.Add(new ConstraintProto { BoolOr = new BoolArgumentProto { Literals = { factors.Select(factor => ~factor).Append(product) } } });
        }

        return product;
    }
}
