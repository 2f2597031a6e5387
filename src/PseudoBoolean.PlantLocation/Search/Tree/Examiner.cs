namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Works on one node at a time until it is settled or must be branched on. One instance serves one thread.</summary>
/// <remarks>Every plan that leaves the search does so here, on a bound in integers, and is noted in the ledger and the certificate.</remarks>
internal sealed class Examiner(BranchAndBound search, PlanFinder finder, CertificateWriter? certificate, Action<Node> afterRound)
{
    // A refit after a poor round may help; this many in a row show that it does not.
    private const int MostIdleRefits = 3;

    // A refit can lose to rounding what the next round wins back, which would look like progress for ever.
    private const int MostRefits = 200;

    private readonly VolumeAscent _ascent = new(search.Rules.States.Length, search.Costs.Instance.CustomerCount, search.Deadline);
    private readonly Decision[] _decisions = new Decision[search.Rules.States.Length];
    private (Cutoff? Cutoff, Window? Window, Goal Goal) _known;

    /// <summary>Returns the position of a free site to branch on, or null if nothing is left to do for the node.</summary>
    public int? Examine(Node node)
    {
        var pace = node.Depth == 0 ? Pace.Root : Pace.Tree;
        var (poorRounds, idleRefits, refits) = (0, 0, 0);
        var needsWindow = node.Kernel is null;
        _ascent.StepSize = pace.FirstStepSize;
        while (IsWorthClimbing(node, needsWindow))
        {
            var before = node.Level;
            _ascent.Climb(node, GoalOf(node), pace);
            if (node.Level < GoalOf(node).Prune && !search.Deadline.HasPassed)
            {
                finder.Consider(node, _ascent.Work);
            }

            var goal = GoalOf(node);
            if (node.Level >= goal.Prune || search.Deadline.HasPassed)
            {
                SetAside(node);
                return null;
            }

            Fix(node, goal);
            afterRound(node);
            var gap = goal.Target - node.Level;
            var isPoor = node.Level - before < pace.LeastGain * gap;
            var isCoarse = node.Window.Shift > 0 && gap < node.Window.Customers.Length + node.FreeRows.Length;
            var isCramped = (isCoarse && (node.Depth == 0 || node.WasCoarse)) || VolumeAscent.IsConfined(node);
            idleRefits = isPoor ? idleRefits + (isCramped ? 1 : 0) : 0;
            needsWindow = isCramped && idleRefits <= MostIdleRefits && ++refits <= MostRefits;
            poorRounds = isPoor && !needsWindow ? poorRounds + 1 : 0;
            if (poorRounds >= pace.PoorRounds && !node.FreeRows.IsEmpty)
            {
                node.WasCoarse = isCoarse;
                return Branching.Pick(node, _ascent.Trial);
            }

            _ascent.StepSize = needsWindow ? Math.Max(_ascent.StepSize, pace.FirstStepSize) : _ascent.StepSize;
        }

        return null;
    }

    /// <summary>Gives up a node with the bound that it has.</summary>
    public void SetAside(Node node)
    {
        certificate?.Bound(node);
        if (node.CanMeetCount && node.Level < GoalOf(node).Harmless)
        {
            search.Ledger.SetAside(node.Bound);
        }
    }

    public void Evaluate(Node node) => _ascent.Evaluate(node);

    // Settles the node if that takes no ascent. If not, it is left evaluated.
    private bool IsWorthClimbing(Node node, bool needsWindow)
    {
        if (!node.CanMeetCount || (node.Level >= GoalOf(node).Prune && !node.FreeRows.IsEmpty))
        {
            SetAside(node);
            return false;
        }

        if ((needsWindow || node.FreeRows.IsEmpty) && node.Window.Refit(node, search.Incumbent.Cutoff.Target) is { } customer)
        {
            certificate?.Unservable(node.Id, customer);
            return false;
        }

        _ascent.Evaluate(node);
        if (node.FreeRows.IsEmpty)
        {
            // With no free site every customer is linear, and the bound is the plan's exact cost.
            search.Incumbent.Offer(node.Bound, Rules.SitesIn(node.States, SiteState.Open));
            SetAside(node);
        }

        return !node.FreeRows.IsEmpty;
    }

    private void Fix(Node node, Goal goal)
    {
        var (count, level) = ReducedCostFixing.Find(node, _ascent.Best, goal.Prune, _decisions);
        if (count == 0)
        {
            return;
        }

        var decisions = _decisions.AsSpan(0, count);
        certificate?.Fix(node, decisions);
        if (level < goal.Harmless)
        {
            search.Ledger.SetAside(node.Window.ToGrains(level));
        }

        foreach (var (position, state) in decisions)
        {
            node.Decide(position, state);
        }
    }

    private Goal GoalOf(Node node)
    {
        var cutoff = search.Incumbent.Cutoff;
        if (!ReferenceEquals(cutoff, _known.Cutoff) || node.Window != _known.Window)
        {
            _known = (cutoff, node.Window, cutoff.In(node.Window));
        }

        return _known.Goal;
    }
}
