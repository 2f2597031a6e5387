using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Reports;

/// <summary>A page with the answer to a plant location problem: the plan, its map and costs, the search, and any alternatives.</summary>
/// <param name="result">What the search found.</param>
public sealed class PlanPage(PlantSolution result) : Page
{
    private const int MostSitesNamed = 12;
    private const int MostCustomersNamed = 4;
    private const int MostRows = 30;

    private readonly PlantSolution _result = result ?? throw new ArgumentNullException(nameof(result));

    /// <summary>The conditions that the search was given, which the page states.</summary>
    public SideConditions Conditions { get; init; } = SideConditions.None;

    /// <summary>The results of <see cref="PlantSolver.WhatIf"/> for the plan, or null.</summary>
    public IReadOnlyList<PlantSolution>? WhatIf { get; init; }

    /// <summary>The results of <see cref="PlantSolver.Sweep"/>, or null.</summary>
    public IReadOnlyDictionary<int, PlantSolution>? Sweep { get; init; }

    private protected override string Heading => _result.Plan is { } plan
        ? $"Open {Words.Whole(plan.OpenSites.Count)} of {Words.Count(Instance.SiteCount, "site")}, at a total cost of {Words.Amount(plan.Cost)}"
        : _result.Status == SolveStatus.Infeasible ? "No plan serves every customer" : "No plan was found";

    private Instance Instance => _result.Instance;

    private protected override IEnumerable<Markup?> Body()
    {
        var alternatives = new Alternatives(_result, MostRows);
        return
        [
            Answer(),
            _result.Plan is null ? null : Map(_result.Plan),
            _result.Plan is null ? null : Widgets.Section("costs", $"Cost by site", CostBySite(_result.Plan)),
            _result.History.Count == 0 ? null : Search(),
            _result.Optima.Count == 0 ? null : alternatives.Optima(),
            Sweep is null ? null : alternatives.Sweep(Sweep),
            WhatIf is null || _result.Plan is null ? null : alternatives.WhatIf(_result.Plan, WhatIf),
        ];
    }

    private Markup Sites(IReadOnlyList<int> sites) => Words.Names(sites, Instance.SiteNames, MostSitesNamed);

    private Markup Answer()
    {
        var (plan, unservable) = (_result.Plan, _result.UnservableCustomers);
        var (badge, verdict) = _result.Status switch
        {
            SolveStatus.Optimal => ("Optimal", Markup.Of($"It is proved that no plan is cheaper.")),
            SolveStatus.Feasible => ("Not proved", Markup.Of($"The search stopped early. No plan is cheaper by more than {Words.Amount(plan!.Cost - _result.Bound!.Value)}.")),
            SolveStatus.Infeasible when unservable.Count > 0 =>
                ("Infeasible", Markup.Of($"No site that may open can serve {Words.Names(unservable, Instance.CustomerNames, MostRows)}.")),
            SolveStatus.Infeasible => ("Infeasible", Markup.Of($"Each customer can be served, but not all of them from so few sites.")),
            _ => ("Unknown", Markup.Of($"The search stopped before it had a plan.")),
        };
        var tiles = Widgets.Tiles(
            ("Fixed cost", plan is null ? null : Words.Amount(plan.FixedCost)),
            ("Transport cost", plan is null ? null : Words.Amount(plan.TransportCost)),
            ("Lower bound", _result.Bound is { } bound ? Words.Amount(bound) : null),
            ("Gap", _result.Gap is { } gap ? Words.Percent(gap) : null),
            ("Customers", Words.Whole(Instance.CustomerCount)));
        var open = plan is null ? null : Widgets.Paragraph($"Open: <strong>{Sites(plan.OpenSites)}</strong>.");
        return $"<section id=\"answer\"><p><span class=\"badge{(_result.Status == SolveStatus.Optimal ? " proved" : "")}\">{badge}</span> {verdict}</p>{open}{StatedConditions()}{tiles}</section>\n";
    }

    private Markup? StatedConditions()
    {
        Markup?[] parts =
        [
            Conditions.Count is { } count ? Markup.Of($"exactly {Words.Count(count, "site")}") : Conditions.MaxCount is { } most ? Markup.Of($"at most {Words.Count(most, "site")}") : null,
            Conditions.Open.Count > 0 ? Markup.Of($"{Sites(Conditions.Open)} open") : null,
            Conditions.Closed.Count > 0 ? Markup.Of($"{Sites(Conditions.Closed)} closed") : null,
        ];
        return parts.OfType<Markup>().ToList() is [_, ..] stated ? Widgets.Paragraph($"Conditions: {Markup.Join("; ", stated)}.") : null;
    }

    private Markup? Map(Plan plan) =>
        Instance.Coordinates is { } coordinates && PlanMap.CanDraw(coordinates) ? Widgets.Section("map", $"Map", new PlanMap(plan, coordinates).InPage())
        : Instance.Network is { } network && NetworkFigure.Fits(network) ? Widgets.Section("map", $"Network", NetworkFigure.Of(network, plan, $"Each customer is served along a shortest path."))
        : null;

    private IEnumerable<Markup?> CostBySite(Plan plan)
    {
        var served = Enumerable.Range(0, Instance.CustomerCount).ToLookup(customer => plan.ServedBy[customer]);
        var sites = plan.OpenSites
            .Select(site => (Site: site, Fixed: Instance.FixedCost(site), Transport: served[site].Aggregate(Rational.Zero, (sum, customer) => sum + Instance.Cost(site, customer)!.Value)))
            .OrderByDescending(site => site.Fixed + site.Transport).ToList();
        var longest = sites.Max(site => site.Fixed.Abs() + site.Transport.Abs());
        var (fixedPlaces, places) = (Words.Places(sites.Select(site => site.Fixed)), Words.Places(sites.SelectMany(site => new[] { site.Fixed, site.Transport })));
        var rows = sites.Take(MostRows).Select(site => new Markup[]
        {
            Words.Name(Instance.SiteNames[site.Site]),
            Widgets.Bar(longest, ("fixed", site.Fixed), ("transport", site.Transport)),
            $"{Words.Amount(site.Fixed, fixedPlaces)}",
            $"{Words.Amount(site.Transport, places)}",
            $"{Words.Amount(site.Fixed + site.Transport, places)}",
            Instance.CustomerCount > MostCustomersNamed * MostRows || !served[site.Site].Any()
                ? Markup.Of($"{Words.Count(served[site.Site].Count(), "customer")}")
                : Words.Names([.. served[site.Site]], Instance.CustomerNames, 2 * MostCustomersNamed),
        });
        yield return Widgets.Table("tbnnnt", [$"Site", Widgets.Legend(("fixed", "fixed"), ("transport", "transport")), $"Fixed", $"Transport", $"Total", $"Serves"], rows);
        var rest = sites.Skip(MostRows).Aggregate(Rational.Zero, (sum, site) => sum + site.Fixed + site.Transport);
        yield return sites.Count > MostRows ? Markup.Of($"<p class=\"rest\">… and {Words.Count(sites.Count - MostRows, "cheaper site")}, with {Words.Amount(rest)} in all</p>") : null;
    }

    private Markup Search() => Widgets.Section(
        "search",
        $"The search",
        Widgets.Paragraph($"It examined {Words.Count(_result.NodeCount, "subproblem")} in {Words.Duration(_result.History[^1].Elapsed)}."),
        HistoryChart.Of(_result.History));
}
