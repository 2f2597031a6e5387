namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Works on one node at a time until it is settled or must be branched on. One instance serves one thread.</summary>
/// <remarks>Every plan that leaves the search does so here, on a bound in integers, and is noted in the ledger and the certificate.</remarks>
internal sealed class Examiner(BranchAndBound search, PlanFinder finder, CertificateWriter? certificate, Action<Node> report)
{
    // A refit may end a stall; this many in a row show that it does not.
    private const int MostIdleRefits = 2;

    // A refit can lose to rounding what the next round wins back, which would look like progress for ever.
    private const int MostRefits = 200;

    // A bound may be tight if its gap is below this fraction of the spread.
    private const int TightGapDivisor = 400;

    // With fewer free sites, branching is quicker than the slow paces.
    private const int FewestSitesForSlowPaces = 32;

    private readonly VolumeAscent _ascent = new(search.Conditions.States.Length, search.Costs.Instance.CustomerCount, search.Deadline, report);
    private readonly Decision[] _decisions = new Decision[search.Conditions.States.Length];
    private Cutoff? _goalCutoff;
    private Window? _goalWindow;
    private Goal _goal;

    /// <summary>Returns the position of a free site to branch on, or null if nothing is left to do for the node.</summary>
    public int? Examine(Node node)
    {
        var pace = HasGapShrunk(node) ? Pace.Thorough : node.Pace;
        var (idleRefits, refits) = (0, 0);
        _ascent.StepSize = pace.FirstStepSize;
        for (var needsWindow = node.Kernel is null; IsWorthClimbing(node, needsWindow);)
        {
            var hasStalled = Climb(node, pace);
            var goal = GoalOf(node);
            if (node.Level >= goal.Prune || search.Deadline.HasPassed)
            {
                SetAside(node);
                break;
            }

            Fix(node, goal);

            // Rounding can hide a level for each row and column. One branching usually closes so small a gap; if not, a finer window must.
            var isCoarse = node.Window.Shift > 0 && goal.Target - node.Level < node.Window.Customers.Length + node.FreeCount;
            var isCramped = (isCoarse && (pace.IsThorough || node.WasCoarse)) || VolumeAscent.IsConfined(node);
            idleRefits = hasStalled ? idleRefits + (isCramped ? 1 : 0) : 0;
            needsWindow = isCramped && idleRefits <= MostIdleRefits && ++refits <= MostRefits;
            var next = HasGapShrunk(node) ? Pace.Thorough : hasStalled && !needsWindow ? Slower(node, pace) : pace;
            node.Cutoff = search.Incumbent.Cutoff;
            if (next is null && node.FreeCount > 0)
            {
                node.WasCoarse = isCoarse;
                node.Pace = !pace.IsThorough ? pace : MayBeTight(node) ? Pace.Gentle : Pace.Brisk;
                return Branching.Pick(node, _ascent.Trial);
            }

            if (next is not null && (needsWindow || !ReferenceEquals(next, pace)))
            {
                (pace, _ascent.StepSize) = (next, next.FirstStepSize);
            }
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
        if (!node.CanMeetCount || (node.Level >= GoalOf(node).Prune && node.FreeCount > 0))
        {
            SetAside(node);
            return false;
        }

        if ((needsWindow || node.FreeCount == 0) && node.Window.Refit(node, search.Incumbent.Cutoff.Target) is { } customer)
        {
            certificate?.Unservable(node.Id, customer);
            return false;
        }

        _ascent.Evaluate(node);
        if (node.FreeCount == 0)
        {
            // With no free site every customer is linear, and the bound is the plan's exact cost.
            search.Incumbent.Offer(node.Bound, node.States.SitesIn(SiteState.Open));
            SetAside(node);
        }

        return node.FreeCount > 0;
    }

    // One round of ascent and perhaps of local search. Returns whether the gap has all but stopped closing.
    private bool Climb(Node node, Pace pace)
    {
        var gap = GoalOf(node).Target - node.Level;
        _ascent.Climb(node, GoalOf(node), pace);
        if (node.Level < GoalOf(node).Prune && !search.Deadline.HasPassed)
        {
            finder.Consider(node, _ascent.Trial, _ascent.Work, isUrgent: pace.IsThorough && HasStalled());
        }

        return HasStalled();

        bool HasStalled() => gap < (1 + pace.LeastGain) * (GoalOf(node).Target - node.Level);
    }

    private Pace? Slower(Node node, Pace pace) => pace.Next is { IsForTightBounds: true } && !MayBeTight(node) ? null : pace.Next;

    private bool MayBeTight(Node node) =>
        node.FreeCount >= FewestSitesForSlowPaces && (search.Incumbent.Cutoff.Target - node.Bound) * TightGapDivisor <= node.Spread;

    // After a much better plan the bound may well be tight, and then only a thorough ascent ends the branching on ties.
    private bool HasGapShrunk(Node node) =>
        node.Cutoff is { } old && !ReferenceEquals(old, search.Incumbent.Cutoff)
        && GoalOf(node).Target - node.Level < (old.In(node.Window).Target - node.Level) / 2;

    private void Fix(Node node, Goal goal)
    {
        var count = ReducedCostFixing.Find(node, _ascent.Best, goal.Prune, _decisions, out var level);
        if (count == 0)
        {
            return;
        }

        certificate?.Fix(node, _decisions, count);
        if (level < goal.Harmless)
        {
            search.Ledger.SetAside(node.Window.ToGrains(level));
        }

        for (var index = 0; index < count; index++)
        {
            node.Decide(_decisions[index].Position, _decisions[index].State);
        }
    }

    private Goal GoalOf(Node node)
    {
        var cutoff = search.Incumbent.Cutoff;
        if (!ReferenceEquals(cutoff, _goalCutoff) || node.Window != _goalWindow)
        {
            (_goalCutoff, _goalWindow, _goal) = (cutoff, node.Window, cutoff.In(node.Window));
        }

        return _goal;
    }
}
