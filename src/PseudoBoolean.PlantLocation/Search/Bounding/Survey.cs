namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Finds the range in which each customer's multiplier can usefully lie in a subproblem, and moves it there.</summary>
/// <remarks>
/// Below the second cheapest site that is not closed, raising a multiplier gains 1 and loses at most 1. Above the cheapest open
/// site it gains nothing. Where the two meet the customer is linear, and needs no column. It costs a walk along each chain.
/// </remarks>
internal sealed class Survey<T>
    where T : struct, IAmount<T>
{
    /// <param name="costs">The costs.</param>
    /// <param name="states">The subproblem.</param>
    /// <param name="multipliers">In fine units. They are moved into their ranges, which never lowers the bound.</param>
    /// <param name="radius">No pair counts for more than this in <see cref="HeaviestRow"/>.</param>
    public Survey(SearchCosts<T> costs, SiteState[] states, T[] multipliers, T radius)
    {
        Floors = new T[multipliers.Length];
        Ranks = new int[multipliers.Length];
        Headroom = new T[multipliers.Length];
        var rowSums = new T[states.Length];
        for (var customer = 0; customer < multipliers.Length && Unservable is null; customer++)
        {
            Examine(costs, states, customer, ref multipliers[customer], radius, rowSums);
        }

        foreach (var sum in rowSums)
        {
            HeaviestRow = T.Max(HeaviestRow, sum);
        }
    }

    /// <summary>A customer whose sites are all closed. If there is one, the rest of the survey is unfinished.</summary>
    public int? Unservable { get; private set; }

    /// <summary>Each customer's lowest useful multiplier.</summary>
    public T[] Floors { get; }

    /// <summary>How far each multiplier is above its customer's cheapest site: a measure of how far it may yet move.</summary>
    public T[] Headroom { get; }

    /// <summary>How many free sites cost no more than each multiplier; −1 for a linear customer.</summary>
    public int[] Ranks { get; }

    /// <summary>How many customers are not linear.</summary>
    public int Columns { get; private set; }

    /// <summary>The sum of their ranks.</summary>
    public long Pairs { get; private set; }

    /// <summary>The most that one site collects from the multipliers.</summary>
    public T HeaviestRow { get; }

    private void Examine(SearchCosts<T> costs, SiteState[] states, int customer, ref T multiplier, T radius, T[] rowSums)
    {
        var fineBits = costs.FineBits;
        var ceiling = costs.Penalties[customer] << fineBits;
        var (cheapest, floor, rank) = (ceiling, ceiling, 0);
        var isServable = false;
        foreach (var (site, grains) in costs.Chains.Of(customer))
        {
            if (states[site] == SiteState.Closed)
            {
                continue;
            }

            var cost = grains << fineBits;
            cheapest = isServable ? cheapest : cost;
            floor = rank == 1 ? cost : floor;
            isServable = true;
            if (states[site] == SiteState.Open)
            {
                ceiling = cost;
                break;
            }

            if (rank >= 2 && cost > T.Max(multiplier, floor))
            {
                break;
            }

            rowSums[site] += T.Min(T.Max(multiplier - cost, 0), radius);
            rank++;
        }

        Floors[customer] = T.Min(floor, ceiling);
        multiplier = T.Min(T.Max(multiplier, floor), ceiling);
        Headroom[customer] = multiplier - cheapest;
        Ranks[customer] = floor < ceiling ? rank : -1;
        Columns += floor < ceiling ? 1 : 0;
        Pairs += floor < ceiling ? rank : 0;
        Unservable = isServable ? null : customer;
    }
}
