using System.Runtime.ExceptionServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>One run of the search: what its threads share, their start and end, and the result.</summary>
internal sealed class BranchAndBound
{
    // More threads than this many a core only take turns.
    private const int MostThreadsPerCore = 4;

    private readonly SideConditions _given;
    private readonly PlantSolveOptions _options;
    private readonly List<Thread> _helpers = [];
    private ExceptionDispatchInfo? _failure;
    private bool _hasHelpers;

    public BranchAndBound(SearchCosts costs, SideConditions conditions, PlantSolveOptions options, Deadline deadline)
    {
        (Costs, _given, _options, Deadline) = (costs, conditions, options, deadline);
        Conditions = SearchConditions.From(conditions, costs.Instance.SiteCount);
        Threads = Math.Min(options.Threads ?? Environment.ProcessorCount, MostThreadsPerCore * Environment.ProcessorCount);
        Incumbent = new Incumbent(costs.Ceiling, options);
        Frontier = new Frontier(costs.Instance);
        Ledger = new Ledger(costs, Incumbent, Frontier, options.Progress);
    }

    public SearchCosts Costs { get; }

    public SearchConditions Conditions { get; }

    public Deadline Deadline { get; }

    public int Threads { get; }

    public Incumbent Incumbent { get; }

    public Frontier Frontier { get; }

    public Ledger Ledger { get; }

    public CertificateWriter? NewCertificateWriter() => _options.Certificate is { } stream ? new CertificateWriter(stream, Costs) : null;

    /// <param name="start">A plan for a similar problem, or null.</param>
    public PlantSolution Run(Plan? start)
    {
        var certificate = NewCertificateWriter();
        certificate?.Begin();
        var unservable = Costs.Unservable(Conditions.States);
        if (unservable.Count > 0)
        {
            certificate?.Unservable(id: 0, unservable[0]);
        }
        else if (Conditions.CanMeetCount(Conditions.States.SitesIn(SiteState.Open).Count, Conditions.States.SitesIn(SiteState.Free).Count))
        {
            var worker = new Worker(this, index: 0);
            worker.Begin(start);
            Guard(worker.Run);
            _helpers.ForEach(helper => helper.Join());
            _failure?.Throw();
        }

        return Conclude(unservable, certificate);
    }

    /// <summary>Starts the other threads, once. Small trees are done before they would be of use.</summary>
    public void StartHelpers()
    {
        if (_hasHelpers)
        {
            return;
        }

        _hasHelpers = true;
        for (var next = 1; next < Threads; next++)
        {
            var index = next;
            var helper = new Thread(() => Guard(() => new Worker(this, index).Run())) { IsBackground = true };
            helper.Start();
            _helpers.Add(helper);
        }
    }

    // A full disk or a failing callback must stop every thread, and reach the caller.
    private void Guard(Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(exception), null);
            Deadline.Abort();
            Frontier.Abort();
        }
    }

    private PlantSolution Conclude(List<int> unservable, CertificateWriter? certificate)
    {
        var (bound, value, sites) = (Ledger.Bound, Incumbent.Cutoff.Value, Incumbent.Plans());
        if (bound >= Costs.Ceiling)
        {
            certificate?.End(null, null, []);
            return new PlantSolution(Costs.Instance, _given, SolveStatus.Infeasible)
            {
                NodeCount = Ledger.NodeCount,
                UnservableCustomers = unservable.AsReadOnly(),
                HasMoreOptima = _options.MaxOptima > 0 ? false : null,
            };
        }

        certificate?.End(bound, value, value is null ? [] : sites[0]);
        var plans = sites.Take(Math.Max(1, _options.MaxOptima)).Select(open => Plan.Evaluate(Costs.Instance, open)!).ToList();
        var status = value is null ? SolveStatus.Unknown : bound == value ? SolveStatus.Optimal : SolveStatus.Feasible;
        var hasMore = sites.Count > _options.MaxOptima;
        return new PlantSolution(Costs.Instance, _given, status)
        {
            Plan = plans.FirstOrDefault(),
            Bound = Costs.Instance.Costs.Unscale(bound),
            NodeCount = Ledger.NodeCount,
            History = Ledger.FinishHistory(),
            Optima = _options.MaxOptima > 0 ? plans.AsReadOnly() : [],
            HasMoreOptima = _options.MaxOptima > 0 && status == SolveStatus.Optimal && (hasMore || !Deadline.HasPassed) ? hasMore : null,
        };
    }
}
