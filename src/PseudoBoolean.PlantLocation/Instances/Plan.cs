namespace PseudoBoolean.PlantLocation;

/// <summary>A set of open sites that serves every customer, with its exact cost. Immutable.</summary>
public sealed class Plan
{
    private const int Unserved = -1;

    private Plan(Instance instance, int[] open, int[] servedBy, Rational transportCost)
    {
        Instance = instance;
        OpenSites = open.AsReadOnly();
        ServedBy = servedBy.AsReadOnly();
        TransportCost = transportCost;
        foreach (var site in open)
        {
            FixedCost += instance.FixedCost(site);
        }
    }

    /// <summary>The instance that this is a plan for.</summary>
    public Instance Instance { get; }

    /// <summary>The open sites, ascending. One may serve nobody.</summary>
    public IReadOnlyList<int> OpenSites { get; }

    /// <summary>For each customer its cheapest open site; of equally cheap ones, the first.</summary>
    public IReadOnlyList<int> ServedBy { get; }

    /// <summary>The cost of opening the sites.</summary>
    public Rational FixedCost { get; }

    /// <summary>The cost of serving the customers.</summary>
    public Rational TransportCost { get; }

    /// <summary>The total.</summary>
    public Rational Cost => FixedCost + TransportCost;

    /// <summary>Works out the plan that opens exactly these sites, or null if they leave a customer unserved.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="openSites">Indices of sites, in any order.</param>
    public static Plan? Evaluate(Instance instance, IEnumerable<int> openSites)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(openSites);
        var isOpen = new bool[instance.SiteCount];
        foreach (var site in openSites)
        {
            isOpen[instance.CheckSite(site)] = true;
        }

        var open = Enumerable.Range(0, isOpen.Length).Where(site => isOpen[site]).ToArray();
        var servedBy = new int[instance.CustomerCount];
        Array.Fill(servedBy, Unserved);
        var transport = instance.Costs.FitsInt64 ? AssignScaled(instance.Costs, open, servedBy) : Assign(instance.Costs, open, servedBy);
        return servedBy.Contains(Unserved) ? null : new Plan(instance, open, servedBy, transport);
    }

    private static Rational AssignScaled(CostTable costs, int[] open, int[] servedBy)
    {
        var buffer = new long[servedBy.Length];
        var least = new long[servedBy.Length];
        Array.Fill(least, CostTable.Forbidden);
        foreach (var site in open)
        {
            var row = costs.Row(site, buffer);
            for (var customer = 0; customer < row.Length; customer++)
            {
                if (row[customer] < least[customer])
                {
                    least[customer] = row[customer];
                    servedBy[customer] = site;
                }
            }
        }

        Int128 total = 0;
        foreach (var cost in least)
        {
            total += cost;
        }

        return costs.Unscale(total);
    }

    private static Rational Assign(CostTable costs, int[] open, int[] servedBy)
    {
        var total = Rational.Zero;
        for (var customer = 0; customer < servedBy.Length; customer++)
        {
            var least = Rational.Zero;
            foreach (var site in open)
            {
                if (costs.Cost(site, customer) is { } cost && (servedBy[customer] == Unserved || cost < least))
                {
                    least = cost;
                    servedBy[customer] = site;
                }
            }

            total += least;
        }

        return total;
    }
}
