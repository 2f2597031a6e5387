using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>The plans beside the best one, for a person: <c>--all</c>, <c>--what-if</c> and <c>--sweep</c>.</summary>
internal sealed class AlternativesText(TextWriter writer, Findings findings, Func<IReadOnlyList<int>, string> listSites)
{
    private readonly PlantSolution _best = findings.Best;

    public void Write()
    {
        if (findings.ListsOptima && _best.Plan is not null)
        {
            WriteOptima();
        }

        if (findings.WhatIf is { } cases && _best.Plan is { } plan)
        {
            WriteWhatIf(plan, cases);
        }

        if (findings.Sweep is { } sweep)
        {
            WriteSweep(sweep);
        }
    }

    private void WriteOptima()
    {
        var sets = Phrases.Count(_best.Optima.Count, _best.Status == SolveStatus.Optimal ? "optimal set" : "equally good set");
        Heading(_best.HasMoreOptima switch
        {
            false => $"{sets} of sites, and no other:",
            true => $"{sets} of sites; there are more, and --limit {Limits.Optima}=N lists them:",
            null => $"{sets} of sites so far; there may be more:",
        });
        foreach (var optimum in _best.Optima)
        {
            writer.WriteLine($"  {Phrases.List(optimum.OpenSites, findings.Instance.SiteNames)}");
        }
    }

    private void WriteWhatIf(Plan plan, IReadOnlyList<PlantSolution> cases)
    {
        var table = new TextTable("ttnnt", "Site", "If", "Best cost", "Extra", "Then also");
        foreach (var site in Enumerable.Range(0, cases.Count).Where(site => WasReached(cases[site])))
        {
            var other = cases[site].Plan;
            var changes = other is null ? [] : new[] { Change("open", other, plan, site), Change("close", plan, other, site) };
            var decision = plan.OpenSites.Contains(site) ? "closed" : "opened";
            table.Add(Phrases.Name(findings.Instance.SiteNames[site]), decision, $"{other?.Cost}", Extra(other), Remarks(cases[site], changes));
        }

        Heading("What if one site is decided the other way:");
        WriteReached(table, cases, "site");
    }

    private void WriteSweep(IReadOnlyDictionary<int, PlantSolution> sweep)
    {
        var table = new TextTable("nnnt", "Sites", "Best cost", "Extra", "Open");
        foreach (var (count, result) in sweep.Where(entry => WasReached(entry.Value)))
        {
            table.Add(Phrases.Whole(count), $"{result.Plan?.Cost}", Extra(result.Plan), Remarks(result, result.Plan is { } plan ? listSites(plan.OpenSites) : null));
        }

        Heading("The best plan for each number of sites:");
        WriteReached(table, sweep.Values, "count");
    }

    private void WriteReached(TextTable table, IEnumerable<PlantSolution> cases, string noun)
    {
        table.Write(writer);
        if (cases.Count(result => !WasReached(result)) is > 0 and var count)
        {
            writer.WriteLine($"  Not reached before the search stopped: {Phrases.Count(count, noun)}.");
        }
    }

    private static bool WasReached(PlantSolution result) => result is not { Status: SolveStatus.Unknown, Bound: null };

    private static string Remarks(PlantSolution result, params string?[] others)
    {
        var caveat = result.Status switch
        {
            SolveStatus.Optimal => null,
            SolveStatus.Infeasible => "(infeasible)",
            SolveStatus.Feasible => $"(not proved: bound {result.Bound})",
            _ => $"(no plan found: bound {result.Bound})",
        };
        return $"{string.Join("; ", others.OfType<string>())} {caveat}".Trim();
    }

    private string? Change(string verb, Plan with, Plan without, int site) =>
        with.OpenSites.Except(without.OpenSites).Where(other => other != site).ToList() is { Count: > 0 } sites ? $"{verb} {listSites(sites)}" : null;

    private string Extra(Plan? other) => other?.Cost - _best.Plan?.Cost is { } extra ? $"{(extra.Sign > 0 ? "+" : "")}{extra}" : "";

    private void Heading(string text)
    {
        writer.WriteLine();
        writer.WriteLine(text);
    }
}
