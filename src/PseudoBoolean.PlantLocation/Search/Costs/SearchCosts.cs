using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>An instance's scaled costs, held in the narrowest integer type in which no sum of the search can overflow.</summary>
/// <remarks>
/// A plan costs a whole number of <em>grains</em>, the unit of <see cref="CostTable"/>. Multipliers are finer: a grain has
/// 2^<see cref="FineBits"/> <em>fine units</em>. Only arrays have the narrow type; single totals are <see cref="BigInteger"/>.
/// </remarks>
internal abstract class SearchCosts(Instance instance)
{
    protected const int FewestFineBits = 10;

    public Instance Instance => instance;

    public int FineBits { get; protected set; }

    /// <summary>More grains than any plan costs.</summary>
    public BigInteger Ceiling { get; protected set; }

    /// <summary>No sum of fixed costs and of one cost or penalty a customer has a greater magnitude, in grains.</summary>
    public BigInteger Magnitude { get; protected set; }

    /// <param name="instance">The instance.</param>
    /// <param name="isCounted">Whether the number of open sites will be limited.</param>
    /// <param name="options">For the number of threads.</param>
    public static SearchCosts For(Instance instance, bool isCounted, PlantSolveOptions options)
    {
        var threads = options.Threads ?? Environment.ProcessorCount;
        return SearchCosts<Amount64>.TryCreate(instance, isCounted, threads, bits: 62) ?? Wider(instance, isCounted, threads);
    }

    /// <summary>The customers that no site may serve but closed ones.</summary>
    public abstract List<int> Unservable(SiteState[] states);

    public abstract LocalSearch NewLocalSearch(SearchConditions conditions, Deadline deadline, int seed);

    private static SearchCosts Wider(Instance instance, bool isCounted, int threads) =>
        SearchCosts<WideAmount<Int128>>.TryCreate(instance, isCounted, threads, bits: 126)
        ?? SearchCosts<WideAmount<BigInteger>>.TryCreate(instance, isCounted, threads, bits: int.MaxValue)!;
}

/// <inheritdoc/>
internal sealed class SearchCosts<T> : SearchCosts
    where T : struct, IAmount<T>
{
    private SearchCosts(Instance instance, int threads)
        : base(instance)
    {
        Chains = new Chains<T>(instance.Costs, threads);
        FixedCosts = new T[instance.SiteCount];
        Penalties = new T[instance.CustomerCount];
    }

    public Chains<T> Chains { get; }

    public T[] FixedCosts { get; }

    /// <summary>For each customer a cost above all of its own: what local search charges for leaving it out, and the most its multiplier may be.</summary>
    /// <remarks>Any values would give true bounds. These are high enough that leaving customers out never pays.</remarks>
    public T[] Penalties { get; }

    /// <summary>Null if the search would need magnitudes of more than so many bits.</summary>
    public static SearchCosts? TryCreate(Instance instance, bool isCounted, int threads, int bits)
    {
        if (instance.Costs.Largest.GetBitLength() + Math.Max(int.Log2(instance.SiteCount) + 1, FewestFineBits) > bits)
        {
            return null;
        }

        var costs = new SearchCosts<T>(instance, threads);
        return costs.TrySetPenalties(isCounted, bits) ? costs : null;
    }

    public override List<int> Unservable(SiteState[] states)
    {
        var customers = new List<int>();
        for (var customer = 0; customer < Penalties.Length; customer++)
        {
            var isServable = false;
            for (var walk = Chains.Of(customer); !isServable && walk.MoveNext();)
            {
                isServable = states[walk.Current.Site] != SiteState.Closed;
            }

            if (!isServable)
            {
                customers.Add(customer);
            }
        }

        return customers;
    }

    public override LocalSearch NewLocalSearch(SearchConditions conditions, Deadline deadline, int seed) => new LocalSearch<T>(this, conditions, deadline, seed);

    private bool TrySetPenalties(bool isCounted, int bits)
    {
        // No two plans differ by more than the spread.
        BigInteger spread = 0, magnitude = 0, dearestSite = 0, ceiling = 1;
        for (var site = 0; site < FixedCosts.Length; site++)
        {
            var cost = Instance.Costs.ScaledFixedCost(site);
            FixedCosts[site] = T.From(cost);
            spread += BigInteger.Abs(cost);
            ceiling += BigInteger.Max(cost, 0);
            dearestSite = BigInteger.Max(dearestSite, cost);
        }

        for (var customer = 0; customer < Penalties.Length; customer++)
        {
            var dearest = Chains.Dearest(customer).Exact;
            spread += dearest - Chains.Cheapest(customer).Exact;
            magnitude += BigInteger.Abs(dearest);
            ceiling += dearest;
        }

        // Customers that every site may serve are left out all together or not at all, so they share the price of one site.
        var shared = dearestSite / Penalties.Length + 1;
        var alone = (isCounted ? spread : dearestSite) + 1;
        var complete = 0;
        for (var customer = 0; customer < Penalties.Length; customer++)
        {
            complete += Chains.Length(customer) == FixedCosts.Length ? 1 : 0;
        }

        // Rounding all rows and columns should lose well under a grain. Two bits are kept for sums of a few totals.
        var wantedBits = int.Log2(Penalties.Length + FixedCosts.Length) + 5;
        Magnitude = magnitude + spread + complete * shared + (Penalties.Length - complete) * alone;
        FineBits = (int)Math.Min(bits - 2 - Magnitude.GetBitLength(), Math.Max(FewestFineBits, wantedBits));
        Ceiling = ceiling;
        for (var customer = 0; customer < Penalties.Length && FineBits >= FewestFineBits; customer++)
        {
            Penalties[customer] = Chains.Dearest(customer) + T.From(Chains.Length(customer) == FixedCosts.Length ? shared : alone);
        }

        return FineBits >= FewestFineBits;
    }
}
