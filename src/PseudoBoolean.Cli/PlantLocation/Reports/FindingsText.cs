using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>The answer of <c>splp solve</c> for a person: the verdict, the costs, and who serves whom. Long lists are cut short only on a screen.</summary>
internal sealed class FindingsText(TextWriter writer, Findings findings, bool onScreen)
{
    // The letters that a list may take, so that its line usually fits 80 columns.
    private const int RoomForCustomers = 37;
    private const int RoomForSites = 50;
    private const int RoomInSentence = 400;
    private const int RowsOnScreen = 15;

    private readonly Instance _instance = findings.Instance;
    private readonly PlantSolution _best = findings.Best;
    private bool _shortened;

    public void Write()
    {
        writer.WriteLine(Verdict());
        if (Phrases.Conditions(findings.Conditions, _instance) is { } conditions)
        {
            writer.WriteLine(conditions);
        }

        if (_best.Plan is { } plan)
        {
            WriteCosts(plan);
            WriteSites(plan);
        }

        new AlternativesText(writer, findings, Sites).Write();
        if (_shortened)
        {
            writer.WriteLine();
            writer.WriteLine("Long lists are cut short on a screen; -o FILE writes them in full.");
        }

        // By now the verdict has scrolled out of sight.
        var rows = _best.Plan?.OpenSites.Count + _best.Optima.Count + (findings.WhatIf?.Count ?? 0) + (findings.Sweep?.Count ?? 0);
        if (onScreen && rows > RowsOnScreen)
        {
            writer.WriteLine();
            writer.WriteLine(Verdict());
        }
    }

    private string Verdict()
    {
        var stopped = findings.Interrupted ? "Interrupted" : "Stopped at the time limit";
        var plan = _best.Plan is { } found
            ? $"open {Phrases.Whole(found.OpenSites.Count)} of {Phrases.Count(_instance.SiteCount, "site")}, at a total cost of {found.Cost}"
            : "";
        return _best.Status switch
        {
            SolveStatus.Optimal => $"Optimal: {plan}.",
            SolveStatus.Feasible when _best.Gap <= findings.Options.Gap => $"Within the gap asked for: {plan}.",
            SolveStatus.Feasible => $"{stopped}. The best plan found: {plan}.",
            SolveStatus.Infeasible when _best.UnservableCustomers is { Count: > 0 } customers =>
                $"Infeasible: no site {(findings.Conditions.Closed.Count > 0 ? "that may open " : "")}can serve "
                + $"{Phrases.Count(customers.Count, "customer")}: {List(customers, _instance.CustomerNames, RoomInSentence)}.",
            SolveStatus.Infeasible => "Infeasible: each customer can be served, but not all of them from so few sites.",
            _ => $"{stopped}, before any plan was found.{(_best.Bound is { } bound ? $" None costs less than {bound}." : "")}",
        };
    }

    private void WriteCosts(Plan plan)
    {
        var table = new TextTable("tn");
        table.Add("Fixed cost", $"{plan.FixedCost}");
        table.Add("Transport cost", $"{plan.TransportCost}");
        table.Add("Total cost", $"{plan.Cost}");
        table.Add("Lower bound", $"{_best.Bound}");
        table.Add("Gap", _best.Gap is { } gap ? Phrases.Percent(gap) : "undefined");
        writer.WriteLine();
        table.Write(writer);
    }

    private void WriteSites(Plan plan)
    {
        var served = new List<int>?[_instance.SiteCount];
        var transport = new Rational[_instance.SiteCount];
        for (var customer = 0; customer < _instance.CustomerCount; customer++)
        {
            var site = plan.ServedBy[customer];
            (served[site] ??= []).Add(customer);
            transport[site] += _instance.Cost(site, customer).GetValueOrDefault();
        }

        var table = new TextTable("tnnnt", "Open site", "Fixed", "Transport", "Customers", "Serves");
        foreach (var site in plan.OpenSites)
        {
            var customers = served[site] ?? [];
            var names = List(customers, _instance.CustomerNames, RoomForCustomers);
            table.Add(Phrases.Name(_instance.SiteNames[site]), $"{_instance.FixedCost(site)}", $"{transport[site]}", Phrases.Whole(customers.Count), names);
        }

        writer.WriteLine();
        table.Write(writer);
    }

    private string Sites(IReadOnlyList<int> sites) => List(sites, _instance.SiteNames, RoomForSites);

    private string List(IReadOnlyList<int> indices, IReadOnlyList<string> names, int room)
    {
        var most = onScreen ? Math.Min(indices.Count, room) : indices.Count;
        while (onScreen && most > 1 && Phrases.List(indices, names, most).Length > room)
        {
            most--;
        }

        _shortened |= most < indices.Count;
        return Phrases.List(indices, names, most);
    }
}
