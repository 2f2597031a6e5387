using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Reports;

/// <summary>What each open site of a plan costs and whom it serves, the dearest first.</summary>
internal static class CostTable
{
    private const int MostCustomersNamed = 8;

    // Of more customers, a few names at each site would say less than their number.
    private const int MostCustomersWithNames = 120;

    public static Markup Of(Plan plan, int mostRows)
    {
        var instance = plan.Instance;
        var served = Enumerable.Range(0, instance.CustomerCount).ToLookup(customer => plan.ServedBy[customer]);
        var sites = plan.OpenSites.Select(site => new SiteCost(site, instance.FixedCost(site), TransportFrom(site))).OrderByDescending(site => site.Total).ToList();
        var shown = sites.Take(mostRows).ToList();
        var longest = shown.Max(site => site.Fixed.Abs() + site.Transport.Abs());
        var fixedPlaces = Words.Places(shown.Select(site => site.Fixed));
        var places = Words.Places(shown.SelectMany(site => new[] { site.Fixed, site.Transport }));
        var rows = shown.Select(site => new Markup[]
        {
            Words.Name(instance.SiteNames[site.Site]),
            Widgets.Bar(longest, ("fixed", site.Fixed), ("transport", site.Transport)),
            $"{Words.Amount(site.Fixed, fixedPlaces)}",
            $"{Words.Amount(site.Transport, places)}",
            $"{Words.Amount(site.Total, places)}",
            Customers([.. served[site.Site]]),
        });
        var legend = Widgets.Legend(
            ("fixed", "fixed", shown.Exists(site => site.Fixed.Sign > 0)), ("transport", "transport", shown.Exists(site => site.Transport.Sign > 0)));
        var others = sites.Skip(mostRows).Aggregate(Rational.Zero, (sum, site) => sum + site.Total);
        var rest = sites.Count > mostRows ? Widgets.Aside($"… and {Words.Count(sites.Count - mostRows, "more site")}, with {Words.Amount(others)} in all") : null;
        return $"{Widgets.Table("tbnnnt", [$"Site", legend, $"Fixed", $"Transport", $"Total", $"Serves"], rows)}{rest}";

        Rational TransportFrom(int site) => served[site].Aggregate(Rational.Zero, (sum, customer) => sum + instance.Cost(site, customer)!.Value);

        Markup Customers(int[] customers) => instance.CustomerCount > MostCustomersWithNames || customers.Length == 0
            ? Markup.Of($"{Words.Count(customers.Length, "customer")}")
            : Words.Names(customers, instance.CustomerNames, MostCustomersNamed);
    }

    private sealed record SiteCost(int Site, Rational Fixed, Rational Transport)
    {
        public Rational Total => Fixed + Transport;
    }
}
