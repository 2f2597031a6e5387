using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>One thread of the tree search: depth first, open side first, with a turn for the lowest node of all now and then.</summary>
/// <remarks>
/// Depth first keeps a node's kernel and multipliers warm. The turns raise the bound of a search that will be stopped, spread
/// local search over the tree, and leave nodes at the frontier for idle threads.
/// </remarks>
internal sealed class Worker
{
    private const int NodesPerTurn = 1024;
    private const int FewestNodesToRefit = 400;
    private const int NodesBeforeThreads = 16;

    // Waiting nodes drop a kernel of this size, or a deep stack of them could fill the memory.
    private const long LargeKernelBytes = 4L << 20;

    private readonly BranchAndBound _search;
    private readonly CertificateWriter? _certificate;
    private readonly PlanFinder _finder;
    private readonly Examiner _examiner;
    private readonly List<Node> _stack = [];
    private long _nextId;
    private long _nodes;
    private long _countedNodes;

    public Worker(BranchAndBound search, int index)
    {
        _search = search;
        _certificate = search.NewCertificateWriter();
        _finder = new PlanFinder(search.Costs, search.Conditions, search.Incumbent, search.Deadline, seed: index);
        _examiner = new Examiner(search, _finder, _certificate, Report);
        _nextId = index + 1;
    }

    /// <summary>Finds a first plan and puts the root at the frontier.</summary>
    public void Begin(Plan? start)
    {
        var root = _finder.Begin(start);
        _examiner.Evaluate(root);
        _search.Frontier.Add(root);
    }

    public void Run()
    {
        while (_search.Frontier.Take(this) is { } first)
        {
            _stack.Add(first);
            while (_stack.Count > 0)
            {
                Share();
                var node = _stack[^1];
                _stack.RemoveAt(_stack.Count - 1);
                Expand(node, _stack.Add);
            }
        }

        _search.Ledger.Count(_nodes - _countedNodes);
        _certificate?.Flush();
    }

    private void Expand(Node node, Action<Node> keep)
    {
        if (_search.Deadline.HasPassed)
        {
            _examiner.SetAside(node);
            return;
        }

        if (++_nodes == NodesBeforeThreads)
        {
            _search.StartHelpers();
        }

        // A long wait means that the sibling's subtree was large. This one will be too, and repay a smaller kernel.
        if (node.WaitingSince is { } since && _nodes - since > FewestNodesToRefit)
        {
            node.Kernel = null;
        }

        if (_examiner.Examine(node) is not { } position)
        {
            return;
        }

        node.Depth++;
        var opened = node.Copy();
        opened.Id = _nextId;
        _nextId += _search.Threads;
        _certificate?.Branch(node.Id, node.Window.Sites[node.FreeRows[position]], opened.Id);
        opened.Decide(position, SiteState.Open);
        node.Decide(position, SiteState.Closed);
        node.Kernel = node.Kernel!.Bytes < LargeKernelBytes ? node.Kernel : null;
        (node.WaitingSince, opened.WaitingSince) = (_nodes, null);
        keep(node);
        keep(opened);
    }

    // The bottom of the stack has the largest subtree, and usually the lowest bound.
    private void Share()
    {
        if (_stack.Count < 2)
        {
            return;
        }

        if (_search.Frontier.IsHungry)
        {
            Release(_stack[0]);
            _stack.RemoveAt(0);
        }
        else if (_nodes % NodesPerTurn == 0)
        {
            _certificate?.Flush();
            _stack[0].Kernel = null;
            if (_search.Frontier.Exchange(this, _stack[0]) is { } lowest)
            {
                _stack.RemoveAt(0);
                Expand(lowest, Release);
            }
        }
    }

    private void Release(Node node)
    {
        _certificate?.Flush();
        node.Kernel = null;
        _search.Frontier.Add(node);
    }

    private void Report(Node current)
    {
        if (!_search.Ledger.IsReportDue)
        {
            return;
        }

        var floor = current.Bound;
        foreach (var node in _stack)
        {
            floor = BigInteger.Min(floor, node.Bound);
        }

        _search.Frontier.Hold(this, floor);
        _search.Ledger.Count(_nodes - _countedNodes);
        _countedNodes = _nodes;
        _search.Ledger.Report();
    }
}
