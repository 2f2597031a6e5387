using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using Google.OrTools.LinearSolver;
using MipVariable = Google.OrTools.LinearSolver.Variable;

namespace PseudoBoolean.Benchmarks;

/// <summary>SCIP or CP-SAT on the standard linearisation, in a process of its own. Only the call that solves is timed.</summary>
internal static class LinearisedPeer
{
    private const int CpSatWorkers = 8;

    public static Command Create()
    {
        var words = new Argument<string[]>("SOLVER FILE FORMAT SENSE CAP") { Arity = new ArgumentArity(5, 5) };
        var command = new Command("peer", "One run of a peer, as the race starts it") { words };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var given = parsed.GetRequiredValue(words);
            Solve(given[0], new PeerFunction(given[1], given[2], given[3] == "max"), int.Parse(given[4], CultureInfo.InvariantCulture));
        });
        return command;
    }

    public static PeerRun Run(string solver, DataFile file, int cap) =>
        PeerRun.Of(ChildProcess.Self(TimeSpan.FromSeconds(cap + 5), "general", "peer", solver, file.Path, file.Format, file.IsMaximum ? "max" : "min", $"{cap}"), cap);

    private static void Solve(string name, PeerFunction function, int cap)
    {
        using var solver = Solver.CreateSolver(name) ?? throw new InputException($"OR-Tools has no solver {name}");
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (name == "CP_SAT")
        {
            solver.SetNumThreads(CpSatWorkers);
        }

        var columns = Formulate(solver, function.Polynomial);
        solver.SetTimeLimit(1000L * cap);
        var clock = Stopwatch.StartNew();
        var status = solver.Solve(parameters);
        var seconds = clock.Elapsed.TotalSeconds;
        if (status != Solver.ResultStatus.OPTIMAL && seconds < 0.5 * cap)
        {
            // Counted as a time-out, this would flatter us.
            throw new InputException($"{name} gave up after {seconds:F2} s: {status}");
        }

        PeerRun.Print(status == Solver.ResultStatus.OPTIMAL ? function.ValueAt(columns.Select(column => column.SolutionValue() > 0.5)) : null, seconds);
    }

    // A product of k variables becomes z, with z at most each of them and at least their sum less k − 1.
    private static List<MipVariable> Formulate(Solver solver, Polynomial polynomial)
    {
        var columns = polynomial.Variables.ToDictionary(variable => variable, _ => solver.MakeBoolVar(""));
        foreach (var term in polynomial.Terms.Where(term => term.Degree > 0))
        {
            var factors = term.Literals.Select(literal => columns[literal.Variable]).ToList();
            var product = factors is [var only] ? only : solver.MakeBoolVar("");
            solver.Objective().SetCoefficient(product, (double)term.Coefficient.Constant);
            if (factors.Count > 1)
            {
                var allOn = solver.MakeConstraint(double.NegativeInfinity, factors.Count - 1);
                allOn.SetCoefficient(product, -1);
                foreach (var factor in factors)
                {
                    allOn.SetCoefficient(factor, 1);
                    solver.Add(product <= factor);
                }
            }
        }

        solver.Objective().SetMinimization();
        return [.. polynomial.Variables.Select(variable => columns[variable])];
    }
}
