using System.Diagnostics;
using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Keeps the count of nodes and the bound that the search has proved, and reports them. Thread-safe.</summary>
internal sealed class Ledger(SearchCosts costs, Incumbent incumbent, Frontier frontier, IProgress<SearchProgress>? progress)
{
    private static readonly long ReportInterval = Stopwatch.Frequency / 10;

    private readonly Lock _lock = new();
    private BigInteger _setAside = costs.Ceiling;
    private BigInteger? _reported;
    private long _nodes;
    private long _nextReport;

    public long Nodes => Interlocked.Read(ref _nodes);

    /// <summary>No plan costs fewer grains. It reaches <see cref="SearchCosts.Ceiling"/> if there is no plan.</summary>
    public BigInteger Bound
    {
        get
        {
            // Plans move from the frontier to the other two and never back, so in this order none is missed.
            var left = frontier.Bound ?? costs.Ceiling;
            lock (_lock)
            {
                return BigInteger.Min(BigInteger.Min(left, _setAside), incumbent.Cutoff.Value ?? costs.Ceiling);
            }
        }
    }

    public bool IsReportDue => progress is not null && Stopwatch.GetTimestamp() >= Volatile.Read(ref _nextReport);

    public void Count(long nodes) => Interlocked.Add(ref _nodes, nodes);

    /// <summary>Notes plans that will not be searched although they may be cheaper than the best.</summary>
    public void SetAside(BigInteger bound)
    {
        lock (_lock)
        {
            _setAside = BigInteger.Min(_setAside, bound);
        }
    }

    public void Report()
    {
        lock (_lock)
        {
            if (IsReportDue)
            {
                var bound = Bound;
                _reported = _reported > bound ? _reported : bound;
                var table = costs.Instance.Costs;
                progress!.Report(new SearchProgress(incumbent.Cutoff.Value is { } value ? table.Unscale(value) : null, table.Unscale(_reported.Value), Nodes));
                Volatile.Write(ref _nextReport, Stopwatch.GetTimestamp() + ReportInterval);
            }
        }
    }
}
