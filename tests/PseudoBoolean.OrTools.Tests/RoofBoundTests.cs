using FsCheck.Fluent;
using Google.OrTools.LinearSolver;

namespace PseudoBoolean.OrTools.Tests;

public class RoofBoundTests
{
    [Fact]
    public void The_roof_bound_is_that_of_the_standard_linearisation()
    {
        var functions =
            from count in Gen.Choose(2, 40)
            let literals = Gen.Choose(1, count).Zip(Gen.Elements(false, true), (index, isPlain) => isPlain ? Variable.Named("x", index) : ~Variable.Named("x", index))
            from terms in literals.Two().Zip(Gen.Choose(-50, 50)).ListOf(5 * count)
            select terms.Sum(term => term.Item2 * term.Item1.Item1 * term.Item1.Item2) / 4;
        var fractional = 0;
        Cases.ForAll(functions, function =>
        {
            var reduction = function.Reduce(new ReductionOptions { UsesProbing = false });
            Assert.Equal(LinearBound(function.ToPolynomial()), (double)reduction.Bound, tolerance: 1e-6);
            fractional += reduction.Components.Count > 0 ? 1 : 0;
        });
        Assert.True(fractional > 60);
    }

    // Each product x y becomes z, with z ≤ x, z ≤ y and z ≥ x + y − 1.
    private static double LinearBound(Polynomial polynomial)
    {
        using var solver = Solver.CreateSolver("GLOP");
        var columns = polynomial.Variables.ToDictionary(variable => variable, _ => solver.MakeNumVar(0, 1, ""));
        foreach (var term in polynomial.Terms.Where(term => term.Degree > 0))
        {
            var (x, y) = (columns[term.Literals[0].Variable], columns[term.Literals[^1].Variable]);
            var z = term.Degree == 1 ? x : solver.MakeNumVar(0, 1, "");
            solver.Objective().SetCoefficient(z, (double)term.Coefficient.Constant);
            if (term.Degree == 2)
            {
                solver.Add(z <= x);
                solver.Add(z <= y);
                solver.Add(z >= x + y - 1);
            }
        }

        solver.Objective().SetMinimization();
        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        return solver.Objective().Value() + (double)polynomial.Constant.Constant;
    }
}
