namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Decides when one thread runs local search, and from which sites.</summary>
/// <remarks>
/// A node's usage, rounded, is close to the best plans below it, and differs from node to node. In the tree every other run
/// starts from the best plan instead, shaken. Local search gets a large share of the work while it keeps finding better plans,
/// and a small share for ever after.
/// </remarks>
internal sealed class PlanFinder(SearchCosts costs, SearchConditions conditions, Incumbent incumbent, Deadline deadline, int seed)
{
    private const double EarlyShare = 0.3;
    private const double LastingShare = 0.03;

    // The early share lasts for this many cycles of ascent, and at least this many times as long as it took to find the best plan.
    private const double EarlyWork = 2e8;
    private const double EarlyWorkGrowth = 10;

    private const int TreePatience = 30;
    private const int RootPatience = 3;

    private readonly LocalSearch _search = costs.NewLocalSearch(conditions, deadline, seed);
    private readonly SplitMix _random = new(seed);
    private double _earlyWork = EarlyWork;
    private long _firstWork;
    private int _runs;

    /// <summary>Finds a first plan, and makes the root of the tree from it.</summary>
    /// <param name="start">A plan for a similar problem, or null.</param>
    public Node Begin(Plan? start)
    {
        var free = conditions.States.SitesIn(SiteState.Free);
        var sites = conditions.States.SitesIn(SiteState.Open);
        for (var index = 1; index < free.Count; index++)
        {
            var other = (int)_random.Between(0, index);
            (free[index], free[other]) = (free[other], free[index]);
        }

        // Fewer sites would make the first walks along the chains long.
        var wanted = (int)Math.Sqrt(conditions.States.Length);
        if (start is not null)
        {
            var known = start.OpenSites.ToHashSet();
            free = [.. free.OrderByDescending(known.Contains)];
            wanted = known.Count;
        }

        wanted = conditions.IsExact ? conditions.MostOpen : Math.Min(wanted, conditions.MostOpen);
        for (var index = 0; index < free.Count && sites.Count < wanted; index++)
        {
            sites.Add(free[index]);
        }

        _search.Run(sites, patience: 0, incumbent);
        _firstWork = _search.Work;
        return _search.NewRoot(incumbent.Cutoff.Target);
    }

    /// <summary>Searches from a node's rounded usage, if local search has not had its share of the work yet, or if the plan may be all that keeps the gap open.</summary>
    public void Consider(Node node, Trial trial, long ascentWork, bool isUrgent)
    {
        var earlyWork = node.Depth == 0 || ascentWork < _earlyWork ? ascentWork : _earlyWork;
        if (isUrgent || _search.Work - _firstWork <= EarlyShare * earlyWork + LastingShare * ascentWork)
        {
            var best = incumbent.Best;
            var isTurnOfBest = !isUrgent && node.Depth > 0 && ++_runs % 2 == 0;
            var sites = isTurnOfBest && best is not null ? Shake(best) : Rounding.Round(node, trial);
            _search.Run(sites, node.Depth == 0 ? RootPatience : TreePatience, incumbent);
            _earlyWork = incumbent.Best == best ? _earlyWork : Math.Max(_earlyWork, EarlyWorkGrowth * ascentWork);
        }
    }

    // Swaps up to a third of a plan's sites for random others.
    private List<int> Shake(int[] plan)
    {
        var sites = new List<int>(plan);
        for (var swaps = _random.Between(2, 2 + plan.Length / 3); swaps > 0; swaps--)
        {
            var index = (int)_random.Between(0, sites.Count - 1);
            var other = (int)_random.Between(0, conditions.States.Length - 1);
            if (conditions.States[sites[index]] == SiteState.Free && conditions.States[other] == SiteState.Free && !sites.Contains(other))
            {
                sites[index] = other;
            }
        }

        return sites;
    }
}
