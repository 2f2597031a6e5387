using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Guesses multipliers from a good plan, so that the ascent starts near its end and the first lists are short.</summary>
/// <remarks>
/// If the plan is optimal and the bound tight, each multiplier lies between its customer's first two open sites, and each open
/// site collects just its fixed cost. So that cost is shared among the site's customers by what they would lose without it.
/// </remarks>
internal static class FirstMultipliers
{
    private const int Parts = 256;

    // The gap is guessed as this fraction of what the plan costs above the obvious bound.
    private const int GapDivisor = 8;

    /// <summary>The multipliers and a guess at the gap that they leave, both in fine units.</summary>
    public static (T[] Multipliers, BigInteger Gap) From<T>(SearchCosts<T> costs, Rules rules, SwapTable<T> plan, BigInteger target)
        where T : struct, IBinaryInteger<T>
    {
        // Under a count a place has a price: at least what the best closed site would save.
        var (price, obvious) = (T.Zero, T.Zero);
        for (var site = 0; site < rules.States.Length; site++)
        {
            obvious += T.Min(costs.FixedCosts[site], T.Zero);
            if (rules.States[site] == SiteState.Free && !plan.IsOpen(site))
            {
                price = T.Max(price, plan.Gains[site] - costs.FixedCosts[site]);
            }
        }

        var parts = T.CreateTruncating(Parts);
        var multipliers = new T[costs.Penalties.Length];
        for (var customer = 0; customer < multipliers.Length; customer++)
        {
            var (site, cost, secondCost) = plan.Service(customer);
            obvious += costs.Chains.Cheapest(customer);
            multipliers[customer] = cost << costs.FineBits;
            if (secondCost > cost)
            {
                var share = T.Clamp((costs.FixedCosts[site] + price) * parts / plan.Losses[site], T.Zero, parts);
                multipliers[customer] += ((secondCost - cost) << costs.FineBits) / parts * share;
            }
        }

        return (multipliers, ((target - BigInteger.CreateChecked(obvious)) << costs.FineBits) / GapDivisor);
    }
}
