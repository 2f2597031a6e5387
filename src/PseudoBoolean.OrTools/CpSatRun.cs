using System.Runtime.ExceptionServices;
using Google.OrTools.Sat;

namespace PseudoBoolean.OrTools;

/// <summary>One call of CP-SAT, which passes on each point and bound as it comes and stops when the subproblem says so.</summary>
internal sealed class CpSatRun(Subproblem subproblem)
{
    // Each worker runs another strategy, and with fewer the strong ones are left out, so this many are used even on two cores.
    private const int LeastWorkers = 8;
    private const int MillisecondsBetweenLooks = 10;

    private readonly Linearization _linearization = new(subproblem);
    private volatile ExceptionDispatchInfo? _failure;

    /// <summary>Null if CP-SAT took the model, and otherwise why not.</summary>
    public string? Solve()
    {
        var model = new CpModel();
        model.Model.MergeFrom(_linearization.Model);
        var workers = subproblem.Threads ?? Math.Max(LeastWorkers, Environment.ProcessorCount);
        using var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant(
                $"num_workers:{workers} random_seed:{subproblem.Seed & int.MaxValue} absolute_gap_limit:0 relative_gap_limit:0 catch_sigint_signal:false"),
        };
        using var listener = new Listener(this, subproblem);
        solver.SetBestBoundCallback(bound => Guard(() => Prove(bound)));
        var solving = Task.Factory.StartNew(() => solver.Solve(model, listener), TaskCreationOptions.LongRunning);
        while (Task.WaitAny([solving], MillisecondsBetweenLooks) < 0)
        {
            if (subproblem.ShouldStop || _failure is not null)
            {
                solver.StopSearch();
            }
        }

        _failure?.Throw();
        return Conclude(solving.GetAwaiter().GetResult(), solver.Response!, model.Model.Objective is not null);
    }

    private string? Conclude(CpSolverStatus status, CpSolverResponse response, bool hasObjective)
    {
        if (status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            subproblem.Offer([.. response.Solution.Take(subproblem.Variables.Count).Select(value => value != 0)]);
            if (hasObjective)
            {
                Prove(response.BestObjectiveBound);
            }
        }
        else if (status == CpSolverStatus.Infeasible)
        {
            subproblem.ProveInfeasible();
        }

        return status == CpSolverStatus.ModelInvalid ? $"it refused the model: {response.SolutionInfo}" : null;
    }

    // The bound is a whole number in a double. Rounding to the nearest, not up, keeps a stray last digit from raising it.
    private void Prove(double bound)
    {
        if (Math.Abs(bound) < long.MaxValue)
        {
            subproblem.ProveBound((Rational)(long)Math.Round(bound) / _linearization.ObjectiveScale);
        }
    }

    // An exception must not cross native code.
    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            _failure = ExceptionDispatchInfo.Capture(error);
        }
    }

    private sealed class Listener(CpSatRun run, Subproblem subproblem) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => run.Guard(() => subproblem.Offer([.. Enumerable.Range(0, subproblem.Variables.Count).Select(SolutionBooleanValue)]));
    }
}
