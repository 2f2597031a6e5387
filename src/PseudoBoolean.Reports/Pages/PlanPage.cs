using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Reports;

/// <summary>A page with the answer to a plant location problem: the plan, its map and costs, the search, and any alternatives.</summary>
/// <param name="solution">What the search found.</param>
public sealed class PlanPage(PlantSolution solution) : Page
{
    private const int MostSitesNamed = 12;
    private const int MostRows = 30;

    private readonly PlantSolution _solution = solution ?? throw new ArgumentNullException(nameof(solution));

    /// <summary>The results of <see cref="PlantSolver.WhatIf"/> for the solution, or null.</summary>
    public IReadOnlyList<PlantSolution>? WhatIf { get; init; }

    /// <summary>The results of <see cref="PlantSolver.Sweep"/>, or null.</summary>
    public IReadOnlyDictionary<int, PlantSolution>? Sweep { get; init; }

    private protected override string Heading => _solution.Plan is { } plan
        ? $"Open {Words.Whole(plan.OpenSites.Count)} of {Words.Count(Instance.SiteCount, "site")}, at a total cost of {Words.Amount(plan.Cost)}"
        : _solution.Status == SolveStatus.Infeasible ? $"No plan{Proviso} serves every customer" : "No plan was found";

    private Instance Instance => _solution.Instance;

    private SideConditions Conditions => _solution.Conditions;

    private string Proviso => Conditions == SideConditions.None ? "" : " that meets the conditions";

    private protected override IEnumerable<Markup?> Body()
    {
        var alternatives = new Alternatives(_solution, MostRows);
        return
        [
            Answer(),
            _solution.Plan is null ? null : Map(_solution.Plan),
            _solution.Plan is null ? null : Widgets.Section("costs", $"Cost by site", CostTable.Of(_solution.Plan, MostRows)),
            _solution.History.Count == 0 ? null : Search(),
            _solution.Optima.Count == 0 ? null : alternatives.Optima(),
            Sweep is null ? null : alternatives.Sweep(Sweep),
            WhatIf is null || _solution.Plan is null ? null : alternatives.WhatIf(_solution.Plan, WhatIf),
        ];
    }

    private Markup Sites(IReadOnlyList<int> sites) => Words.Names(sites, Instance.SiteNames, MostSitesNamed);

    private Markup Answer()
    {
        var (plan, unservable) = (_solution.Plan, _solution.UnservableCustomers);
        var (badge, verdict) = _solution.Status switch
        {
            SolveStatus.Optimal => ("Optimal", Markup.Of($"It is proved that no plan{Proviso} is cheaper.")),
            SolveStatus.Feasible =>
                ("Not proved", Markup.Of($"The search stopped early. No plan{Proviso} is cheaper by more than {Words.Amount(plan!.Cost - _solution.Bound!.Value)}.")),
            SolveStatus.Infeasible when unservable.Count > 0 =>
                ("Infeasible", Markup.Of($"No site that may open can serve {Words.Names(unservable, Instance.CustomerNames, MostRows)}.")),
            SolveStatus.Infeasible => ("Infeasible", Markup.Of($"Each customer can be served, but not all of them from so few sites.")),
            _ => ("Unknown", Markup.Of($"The search stopped before it had a plan.")),
        };
        var tiles = Widgets.Tiles(
            ("Fixed cost", plan is null ? null : Words.Amount(plan.FixedCost)),
            ("Transport cost", plan is null ? null : Words.Amount(plan.TransportCost)),
            ("Lower bound", _solution.Bound is { } bound ? Words.Amount(bound) : null),
            ("Gap", _solution.Gap is { } gap ? Words.Percent(gap) : null),
            ("Customers", Words.Whole(Instance.CustomerCount)));
        var open = plan is null ? null : Widgets.Paragraph($"Open: <strong>{Sites(plan.OpenSites)}</strong>.");
        var status = Widgets.Paragraph($"<span class=\"badge{(_solution.Status == SolveStatus.Optimal ? " proved" : "")}\">{badge}</span> {verdict}");
        return $"<section id=\"answer\">{status}{open}{StatedConditions()}{Widgets.Lines(Notes, "note")}{tiles}</section>\n";
    }

    private Markup? StatedConditions()
    {
        Markup?[] parts =
        [
            Conditions.Count is { } count ? Markup.Of($"exactly {Words.Count(count, "site")}")
                : Conditions.MaxCount is { } most ? Markup.Of($"at most {Words.Count(most, "site")}") : null,
            Conditions.Open.Count > 0 ? Markup.Of($"{Sites(Conditions.Open)} open") : null,
            Conditions.Closed.Count > 0 ? Markup.Of($"{Sites(Conditions.Closed)} closed") : null,
        ];
        return parts.OfType<Markup>().ToList() is [_, ..] stated ? Widgets.Paragraph($"Conditions: {Markup.Join("; ", stated)}.") : null;
    }

    private Markup? Map(Plan plan) =>
        Instance.Coordinates is { } coordinates && PlanMap.CanDraw(coordinates) ? Widgets.Section("map", $"Map", new PlanMap(plan, coordinates).InPage())
        : Instance.Network is { } network && NetworkFigure.Fits(network)
            ? Widgets.Section("map", $"Network", NetworkFigure.Of(network, plan, $"Each customer is served along a shortest path."))
        : null;

    private Markup Search() => Widgets.Section(
        "search",
        $"The search",
        Widgets.Paragraph($"It examined {Words.Count(_solution.NodeCount, "subproblem")} in {Words.Duration(_solution.History[^1].Elapsed)}."),
        _solution.History[0] is { Value: { } first, Bound: var bound } && first == bound ? Widgets.Paragraph($"The plan and the bound met at once, so there is nothing to chart.") : null,
        HistoryChart.Of(_solution.History));
}
