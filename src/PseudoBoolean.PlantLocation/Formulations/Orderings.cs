using System.Numerics;

namespace PseudoBoolean.PlantLocation;

/// <summary>The orderings (1): each customer's allowed sites from the cheapest up, and the products of literals that they give.</summary>
/// <remarks>Ties go by the order of the sites, the same for every customer, so that as many terms as possible are alike.</remarks>
internal sealed class Orderings
{
    private readonly int[][] _sites;
    private readonly Rational[][] _costs;

    public Orderings(Instance instance)
    {
        CheckSize(instance);
        Instance = instance;
        Variables = [.. instance.SiteNames.Select(name => Symbols.VariableOf("y", name))];
        _sites = new int[instance.CustomerCount][];
        _costs = new Rational[instance.CustomerCount][];
        for (var customer = 0; customer < instance.CustomerCount; customer++)
        {
            Sort(customer);
        }

        AllowsEveryPair = Array.TrueForAll(_sites, sites => sites.Length == instance.SiteCount);
    }

    public Instance Instance { get; }

    public Variable[] Variables { get; }

    public bool AllowsEveryPair { get; }

    public int[] SitesOf(int customer) => _sites[customer];

    public Rational[] CostsOf(int customer) => _costs[customer];

    /// <summary>The product that is 1 when none of a customer's sites is open.</summary>
    public Term Unserved(int customer) => new(1, [.. _sites[customer].Select(site => ~Variables[site])]);

    /// <summary>The product that is 1 when the site of this rank is the customer's first open one.</summary>
    public Literal[] ServedAt(int customer, int rank) =>
        [.. _sites[customer].Take(rank).Select(site => ~Variables[site]), Variables[_sites[customer][rank]]];

    /// <summary>Appends <see cref="ServedAt"/> for each rank, with a coefficient.</summary>
    public TermListBuilder AppendChain(TermListBuilder terms, int customer, Func<int, Coefficient> coefficientAt)
    {
        var sites = _sites[customer];
        var product = new Literal[sites.Length];
        for (var rank = 0; rank < sites.Length; rank++)
        {
            product[rank] = Variables[sites[rank]];
            terms.Add(coefficientAt(rank), product.AsSpan(0, rank + 1));
            product[rank] = ~product[rank];
        }

        return terms;
    }

    public Plan? ToPlan(IReadOnlyDictionary<Variable, bool> values) =>
        Plan.Evaluate(Instance, Enumerable.Range(0, Variables.Length).Where(site => values.GetValueOrDefault(Variables[site])));

    private static void CheckSize(Instance instance)
    {
        var (sites, customers) = ((BigInteger)instance.SiteCount, instance.CustomerCount);
        Limits.Cells.Check(sites * customers, "the formulations would order {0} pairs of site and customer");
        var (terms, literals) = (sites + (sites + 1) * customers, sites + sites * (sites + 3) / 2 * customers);
        if (terms > Limits.Terms.Value || literals > Limits.Literals.Value)
        {
            // Forbidden pairs may still bring it within the limits.
            (terms, literals) = (sites, sites);
            for (var customer = 0; customer < customers; customer++)
            {
                long allowed = Enumerable.Range(0, instance.SiteCount).Count(site => instance.Cost(site, customer) is not null);
                terms += allowed + 1;
                literals += allowed * (allowed + 3) / 2;
            }
        }

        Limits.Terms.Check(terms, "F would have {0} terms");
        Limits.Literals.Check(literals, $"F would have {Wording.Number(terms)} terms with {{0}} literals");
    }

    private void Sort(int customer)
    {
        var costs = new Rational[Instance.SiteCount];
        var sites = new List<int>();
        for (var site = 0; site < costs.Length; site++)
        {
            if (Instance.Cost(site, customer) is { } cost)
            {
                costs[site] = cost;
                sites.Add(site);
            }
        }

        if (sites.Count == 0)
        {
            throw new InputException($"no site may serve customer {Wording.Quote(Instance.CustomerNames[customer])}, so there is no plan to formulate");
        }

        sites.Sort((left, right) => costs[left].CompareTo(costs[right]) is var order and not 0 ? order : left - right);
        _sites[customer] = [.. sites];
        _costs[customer] = Array.ConvertAll(_sites[customer], site => costs[site]);
    }
}
