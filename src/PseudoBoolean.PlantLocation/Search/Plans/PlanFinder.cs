namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Decides when one thread runs local search, and from which sites.</summary>
/// <remarks>
/// A node's usage, rounded, is close to the best plans below it, and differs from node to node. Local search gets a large share
/// of the work at first, when a better plan prunes most, and a small share for ever after.
/// </remarks>
internal sealed class PlanFinder(SearchCosts costs, Rules rules, Incumbent incumbent, Deadline deadline, int seed)
{
    private const double EarlyShare = 0.3;
    private const double EarlyWork = 2e8;
    private const double LastingShare = 0.03;
    private const int TreePatience = 30;
    private const int RootPatience = 3;

    private readonly LocalSearch _search = costs.NewLocalSearch(rules, deadline, seed);
    private long _firstWork;

    /// <summary>Finds a first plan, and makes the root of the tree from it.</summary>
    /// <param name="start">A plan for a similar problem, or null.</param>
    public Node Begin(Plan? start)
    {
        var free = Rules.SitesIn(rules.States, SiteState.Free);
        var sites = new List<int>(Rules.SitesIn(rules.States, SiteState.Open));
        new Random(seed).Shuffle(free);

        // Fewer sites would make the first walks along the chains long.
        var wanted = (int)Math.Sqrt(rules.States.Length);
        if (start is not null)
        {
            var known = start.OpenSites.ToHashSet();
            free = [.. free.OrderByDescending(known.Contains)];
            wanted = known.Count;
        }

        wanted = rules.IsExact ? rules.MostOpen : Math.Min(wanted, rules.MostOpen);
        sites.AddRange(free.AsSpan(0, Math.Clamp(wanted - sites.Count, 0, free.Length)));
        _search.Run(sites, patience: 0, incumbent);
        _firstWork = _search.Work;
        return _search.NewRoot(incumbent.Cutoff.Target);
    }

    /// <summary>Searches from a node's rounded usage, if local search has not had its share of the work yet.</summary>
    public void Consider(Node node, long ascentWork)
    {
        if (_search.Work - _firstWork <= EarlyShare * Math.Min(ascentWork, node.Depth == 0 ? ascentWork : EarlyWork) + LastingShare * ascentWork)
        {
            _search.Run(Round(node), node.Depth == 0 ? RootPatience : TreePatience, incumbent);
        }
    }

    // The most used free sites, as many as their usage adds up to.
    private List<int> Round(Node node)
    {
        var rows = node.FreeRows;
        var keys = new long[rows.Length];
        var total = 0f;
        for (var position = 0; position < rows.Length; position++)
        {
            var usage = node.Usage[rows[position]];
            keys[position] = ((long)(-usage * short.MaxValue) << 32) + node.Window.Sites[rows[position]];
            total += usage;
        }

        var count = Math.Min(rules.IsExact ? rows.Length : Math.Clamp((int)MathF.Round(total), 1, rows.Length), node.Places);
        PartialSort.Select(keys.AsSpan(), count);
        var sites = new List<int>(Rules.SitesIn(node.States, SiteState.Open));
        for (var index = 0; index < count; index++)
        {
            sites.Add((int)keys[index]);
        }

        return sites;
    }
}
