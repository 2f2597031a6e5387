namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Takes the better of two plans region by region. The result costs no more than either, if no count is in the way.</summary>
/// <remarks>
/// Join two sites that the plans do not share whenever a customer uses one in each. No customer then depends on two of the groups, so
/// each can come from whichever plan serves it for less. In a large plane a new plan is seldom better everywhere, and often
/// somewhere. It costs a short walk along each chain.
/// </remarks>
internal static class Crossover
{
    /// <summary>The best plan with the groups that the other does better, or null if there are none. Both must serve every customer.</summary>
    public static List<int>? Improve<T>(SearchCosts<T> costs, SearchConditions conditions, int[] best, SwapTable<T> other)
        where T : struct, IAmount<T>
    {
        var siteCount = conditions.States.Length;
        var (isInBest, groups, savings, growth) = (new bool[siteCount], new int[siteCount], new T[siteCount], new int[siteCount]);
        foreach (var site in best)
        {
            isInBest[site] = true;
        }

        for (var site = 0; site < siteCount; site++)
        {
            groups[site] = site;
            growth[site] = (other.IsOpen(site) ? 1 : 0) - (isInBest[site] ? 1 : 0);
            savings[site] = costs.FixedCosts[site] * -growth[site];
        }

        for (var customer = 0; customer < costs.Penalties.Length; customer++)
        {
            var walk = costs.Chains.Of(customer);
            while (walk.MoveNext() && !isInBest[walk.Current.Site])
            {
            }

            var (oldSite, oldCost) = walk.Current;
            var (newSite, newCost, _) = other.ServiceOf(customer);
            var group = Find(groups, other.IsOpen(oldSite) ? newSite : oldSite);
            savings[group] += oldCost - newCost;
            if (!isInBest[newSite] && Find(groups, newSite) is var joined && joined != group)
            {
                groups[joined] = group;
                savings[group] += savings[joined];
                growth[group] += growth[joined];
            }
        }

        var sites = new List<int>();
        var isChanged = false;
        for (var site = 0; site < siteCount; site++)
        {
            var group = Find(groups, site);
            var isTaken = savings[group] > 0 && (growth[group] == 0 || !conditions.IsCounted);
            isChanged |= isTaken;
            if (isTaken ? other.IsOpen(site) : isInBest[site])
            {
                sites.Add(site);
            }
        }

        return isChanged ? sites : null;
    }

    private static int Find(int[] groups, int site)
    {
        while (groups[site] != site)
        {
            groups[site] = groups[groups[site]];
            site = groups[site];
        }

        return site;
    }
}
