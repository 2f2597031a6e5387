using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Reports;

/// <summary>The sections on the plans beside the best one: other optima, the sweep, and what-if.</summary>
internal sealed class Alternatives(PlantSolution best, int mostRows)
{
    private const int MostSitesNamed = 8;

    public Markup Optima()
    {
        var sets = Words.Count(best.Optima.Count, best.Status == SolveStatus.Optimal ? "optimal set" : "equally good set");
        var others = best.HasMoreOptima switch { false => ", and no other", true => "; there are more", null => " so far; there may be more" };
        var lines = best.Optima.Take(mostRows).Select(plan => Markup.Of($"<li>Open {Words.Names(plan.OpenSites, best.Instance.SiteNames, mostRows)}</li>"));
        var rest = Widgets.Rest(best.Optima.Count - mostRows, "set");
        return Widgets.Section("optima", $"Equally good plans", Widgets.Paragraph($"{sets} of sites{others}."), Markup.Of($"<ul>{lines}</ul>"), rest);
    }

    public Markup Sweep(IReadOnlyDictionary<int, PlantSolution> sweep)
    {
        var cheapest = sweep.OrderBy(entry => (entry.Value.Plan is null, entry.Value.Plan?.Cost)).Select(entry => entry.Key).FirstOrDefault();
        var shown = sweep.OrderBy(entry => Math.Abs(entry.Key - cheapest)).Take(mostRows / 2).OrderBy(entry => entry.Key).ToList();
        var places = PlacesOf(shown.Select(entry => entry.Value));
        var rows = shown.Select(entry => new Markup[]
        {
            $"{Words.Whole(entry.Key)}",
            Cost(entry.Value, places),
            Extra(entry.Value, places),
            Remarks(entry.Value, entry.Value.Plan is { } plan ? Sites(plan.OpenSites) : null),
        });
        var rest = Widgets.Rest(sweep.Count - shown.Count, "count");
        return Widgets.Section("sweep", $"How many sites", SweepChart.Of(sweep), Widgets.Table("nnnt", [$"Sites", $"Best cost", $"Extra", $"Open"], rows), rest);
    }

    public Markup WhatIf(Plan plan, IReadOnlyList<PlantSolution> cases)
    {
        var sites = Enumerable.Range(0, cases.Count).OrderBy(site => (cases[site].Plan is null, cases[site].Plan?.Cost)).ToLookup(plan.OpenSites.Contains);
        var shown = sites[true].Take(mostRows / 2).Concat(sites[false].Take(mostRows / 2)).ToList();
        var longest = shown.Select(site => cases[site].Plan?.Cost - plan.Cost).Max() ?? 0;
        var places = PlacesOf(shown.Select(site => cases[site]));
        var rows = shown.Select(site => new Markup[]
        {
            $"{(plan.OpenSites.Contains(site) ? "Close" : "Open")} {Words.Name(plan.Instance.SiteNames[site])}",
            Widgets.Bar(longest, (plan.OpenSites.Contains(site) ? "closing" : "opening", cases[site].Plan?.Cost - plan.Cost ?? 0)),
            Extra(cases[site], places),
            Cost(cases[site], places),
            cases[site].Plan is { } other ? Remarks(cases[site], Change("open", other, plan, site), Change("close", plan, other, site)) : Remarks(cases[site]),
        });
        var legend = Widgets.Legend(("closing", "closing", HasBar(isOpen: true)), ("opening", "opening", HasBar(isOpen: false)));
        return Widgets.Section(
            "what-if",
            $"What if one site is decided the other way",
            Widgets.Paragraph($"The other sites are then chosen anew. The open sites come first and then the closed, each from the cheapest change found."),
            Widgets.Table("tbnnt", [$"Decision", legend, $"Extra", $"Best cost", $"Then also"], rows),
            Widgets.Rest(cases.Count - shown.Count, "site"));

        bool HasBar(bool isOpen) => sites[isOpen].Intersect(shown).Any(site => cases[site].Plan?.Cost > plan.Cost);
    }

    private static Markup Cost(PlantSolution result, int places) => $"{(result.Plan is { } plan ? Words.Amount(plan.Cost, places) : "")}";

    private static Markup Remarks(PlantSolution result, params Markup?[] others)
    {
        var caveat = result switch
        {
            { Status: SolveStatus.Optimal } => null,
            { Status: SolveStatus.Infeasible } => "infeasible",
            { Bound: { } bound } => $"{(result.Plan is null ? "no plan found" : "not proved")}: bound {Words.Amount(bound)}",
            _ => "not reached",
        };
        return $"{Markup.Join("; ", others.OfType<Markup>())}{(caveat is null ? null : Markup.Of($" <span class=\"rest\">({caveat})</span>"))}";
    }

    private int PlacesOf(IEnumerable<PlantSolution> results) => Words.Places(results.Append(best).Select(result => result.Plan?.Cost ?? 0));

    private Markup Extra(PlantSolution result, int places) => $"{(result.Plan?.Cost - best.Plan?.Cost is { } extra ? Words.Signed(extra, places) : "")}";

    private Markup Sites(IReadOnlyList<int> sites) => Words.Names(sites, best.Instance.SiteNames, MostSitesNamed);

    private Markup? Change(string verb, Plan with, Plan without, int site) =>
        with.OpenSites.Except(without.OpenSites).Where(other => other != site).ToList() is [_, ..] sites ? Markup.Of($"{verb} {Sites(sites)}") : null;
}
