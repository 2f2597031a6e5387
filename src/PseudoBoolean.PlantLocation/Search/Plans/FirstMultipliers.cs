using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Guesses multipliers from a good plan, so that the ascent starts near its end and the first lists are short.</summary>
/// <remarks>
/// If the plan is optimal and the bound tight, each multiplier lies between its customer's first two open sites, and each open
/// site collects just its fixed cost. So that cost is shared among the site's customers by what they would lose without it.
/// </remarks>
internal static class FirstMultipliers
{
    // A share is a fraction with this many bits.
    private const int ShareBits = 8;

    /// <summary>The multipliers in fine units, and the obvious bound in grains: the cheapest site for everyone, and no positive fixed cost.</summary>
    public static T[] From<T>(SearchCosts<T> costs, SearchConditions conditions, SwapTable<T> plan, out T obvious)
        where T : struct, IAmount<T>
    {
        // Under a count a place has a price: at least what the best closed site would save.
        T price = 0;
        obvious = 0;
        for (var site = 0; site < conditions.States.Length; site++)
        {
            obvious += T.Min(costs.FixedCosts[site], 0);
            if (conditions.States[site] == SiteState.Free && !plan.IsOpen(site))
            {
                price = T.Max(price, plan.Gains[site] - costs.FixedCosts[site]);
            }
        }

        var shares = new long[conditions.States.Length];
        foreach (var site in plan.OpenSites)
        {
            var share = ((costs.FixedCosts[site] + price).Exact << ShareBits) / BigInteger.Max(plan.Losses[site].Exact, 1);
            shares[site] = (long)BigInteger.Clamp(share, 0, 1 << ShareBits);
        }

        var multipliers = new T[costs.Penalties.Length];
        for (var customer = 0; customer < multipliers.Length; customer++)
        {
            var (site, cost, secondCost) = plan.ServiceOf(customer);
            obvious += costs.Chains.Cheapest(customer);
            multipliers[customer] = cost << costs.FineBits;
            if (secondCost > cost)
            {
                multipliers[customer] += ((secondCost - cost) << (costs.FineBits - ShareBits)) * shares[site];
            }
        }

        return multipliers;
    }
}
