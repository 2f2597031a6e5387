using System.Numerics;

namespace PseudoBoolean.PlantLocation.Tests.Search;

/// <summary>A seeded problem of an awkward kind, whose plans can be enumerated if it is small.</summary>
internal sealed class RandomProblem
{
    private static readonly BigInteger TwentyDigits = BigInteger.Pow(10, 19);

    private readonly Random _random;

    public RandomProblem(int seed, int mostSites = 9, int mostCustomers = 24)
    {
        _random = new Random(seed);
        var sites = _random.Next(8) == 0 ? 1 : _random.Next(2, mostSites + 1);
        var customers = _random.Next(8) == 0 ? 1 : _random.Next(2, mostCustomers + 1);
        var (fixedCost, cost) = Kind();
        var forbiddenShare = _random.Next(3) == 0 ? 0.6 * _random.NextDouble() : 0;
        var fixedCosts = Enumerable.Range(0, sites).Select(_ => fixedCost()).ToArray();
        Instance = Instance.FromFunction(fixedCosts, customers, (_, _) => _random.NextDouble() < forbiddenShare ? null : cost());
        Conditions = RandomConditions(sites);
    }

    public Instance Instance { get; }

    public SideConditions Conditions { get; }

    /// <summary>Every set of sites that serves all customers, whatever the conditions say.</summary>
    public IReadOnlyList<Plan> AllPlans => field ??= [.. Enumerable.Range(1, (1 << Instance.SiteCount) - 1).Select(Evaluate).OfType<Plan>()];

    public Rational? Optimum => Least(Conditions.Allows);

    public Rational? Least(Func<Plan, bool> allows) => AllPlans.Where(allows).Min(plan => (Rational?)plan.Cost);

    private Plan? Evaluate(int mask) => Plan.Evaluate(Instance, Enumerable.Range(0, Instance.SiteCount).Where(site => (mask >> site & 1) == 1));

    private Rational Between(int least, int most) => _random.Next(least, most + 1);

    private Rational Digits(int count) => Enumerable.Range(0, count).Aggregate(BigInteger.Zero, (number, _) => 10 * number + _random.Next(10));

    private (Func<Rational> FixedCost, Func<Rational> Cost) Kind() => _random.Next(12) switch
    {
        0 => (() => Between(0, 2), () => Between(0, 2)),
        1 => (() => 0, () => Between(0, 1)),
        2 => (() => Between(-20, 60), () => Between(-30, 30)),
        3 => (() => Between(0, 300_000) / 1000, () => Between(0, 100_000) / 1000),
        4 => (() => Between(1, 40) / Between(1, 7), () => Between(0, 20) / Between(1, 7)),
        5 => (() => 2 * Digits(20), () => Digits(20)),
        6 => (() => Between(1, 3) * TwentyDigits + Between(0, 2), () => Between(0, 2) * TwentyDigits + Between(0, 2)),
        7 => (() => Digits(50) - Digits(49), () => Digits(50)),
        8 => (() => Digits(_random.Next(14)) - Digits(_random.Next(9)), () => Digits(_random.Next(14))),
        9 => (() => 3000, () => _random.Next(3) == 0 ? Between(0, 4) : 30_000),
        10 => (() => Between(-1, 1) * TwentyDigits + Between(0, 30), () => Between(0, 20)),
        _ => (() => Between(1000, 2000), () => Between(1000, 2000)),
    };

    private SideConditions RandomConditions(int sites)
    {
        var forcedShare = _random.Next(3) == 0 ? 0.2 : 0;
        var draws = Enumerable.Range(0, sites).Select(site => (Site: site, Draw: _random.NextDouble())).ToList();
        var open = draws.Where(entry => entry.Draw < forcedShare).Select(entry => entry.Site).ToList();
        var closed = draws.Where(entry => entry.Draw > 1 - forcedShare).Select(entry => entry.Site).ToList();
        var conditions = new SideConditions { Open = open, Closed = closed };
        var fewest = Math.Max(1, open.Count);
        return _random.Next(3) switch
        {
            0 when fewest <= sites - closed.Count => conditions with { Count = _random.Next(fewest, sites - closed.Count + 1) },
            1 => conditions with { MaxCount = _random.Next(fewest, fewest + 3) },
            _ => conditions,
        };
    }
}
