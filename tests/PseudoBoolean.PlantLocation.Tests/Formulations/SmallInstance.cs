namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>Instances small enough to enumerate, with many ties and zeros.</summary>
internal static class SmallInstance
{
    public static Instance Table1 { get; } = InstanceFile.Read(SourceText.FromFile(Repository.PathOf("docs/examples/table1.json"))).Instance;

    /// <summary>One in four has forbidden pairs, one in three halves, and one in five names that are text.</summary>
    public static Instance Of(int seed, int mostSites = 4, int mostCustomers = 4, bool negatives = false)
    {
        var random = new Random(seed);
        var (sites, customers) = (random.Next(1, mostSites + 1), random.Next(1, mostCustomers + 1));
        var (range, divisor, forbids) = (random.Next(2) == 0 ? 3 : 12, random.Next(3) == 0 ? 2 : 1, random.Next(4) == 0);
        string[]? names = random.Next(5) == 0 ? [.. Enumerable.Range(0, sites).Select(site => $"site {sites - site}")] : null;
        return Instance.FromFunction(
            [.. Enumerable.Range(0, sites).Select(_ => Draw())],
            customers,
            (site, customer) => forbids && site != customer % sites && random.Next(2) == 0 ? null : Draw(),
            names);

        Rational Draw() => (Rational)random.Next(negatives ? -range : 0, range) / divisor;
    }

    /// <summary>Any tree with short edges, some of length 0, and positive demands.</summary>
    public static Instance Tree(int seed, int mostNodes)
    {
        var random = new Random(seed);
        var (nodes, longest, reach) = (random.Next(1, mostNodes + 1), random.Next(2) == 0 ? 3 : 30, random.Next(2) == 0 ? 2 : mostNodes);
        var edges = Enumerable.Range(1, nodes - 1).Select(node => new NetworkEdge(random.Next(Math.Max(0, node - reach), node), node, random.Next(longest)));
        var sites = Enumerable.Range(0, nodes).OrderBy(_ => random.Next()).Take(random.Next((nodes + 1) / 2, nodes + 1));
        return Instance.FromNetwork(
            new Network(nodes, edges),
            [.. sites.Select(node => new SiteNode(node, random.Next(4 * longest)))],
            [.. Enumerable.Range(0, nodes).Select(node => new CustomerNode(node, random.Next(1, 4)))]);
    }

    public static IEnumerable<Plan> Plans(Instance instance) => Enumerable.Range(0, 1 << instance.SiteCount)
        .Select(bits => Plan.Evaluate(instance, Enumerable.Range(0, instance.SiteCount).Where(site => (bits >> site & 1) != 0))).OfType<Plan>();

    public static Rational Optimum(Instance instance) => Plans(instance).Min(plan => plan.Cost);
}
