using System.Text.Json;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>The answer of <c>splp solve</c> for a program. Exact numbers are strings, and null where there is none.</summary>
internal static class FindingsJson
{
    public static void Write(Utf8JsonWriter json, Findings findings, long? peakMemory)
    {
        var (instance, best) = (findings.Instance, findings.Best);
        WriteResult(json, instance, best);
        json.WriteString("gap", best.Gap?.ToString());
        json.WriteString("fixed_cost", best.Plan?.FixedCost.ToString());
        json.WriteString("transport_cost", best.Plan?.TransportCost.ToString());
        json.WriteStartObject("served_by");
        for (var customer = 0; customer < best.Plan?.ServedBy.Count; customer++)
        {
            json.WriteString(instance.CustomerNames[customer], instance.SiteNames[best.Plan.ServedBy[customer]]);
        }

        json.WriteEndObject();
        WriteNames(json, "unservable", best.UnservableCustomers, instance.CustomerNames);
        WriteOptima(json, findings);
        WriteWhatIf(json, findings);
        WriteSweep(json, findings);
        json.WriteNumber("sites", instance.SiteCount);
        json.WriteNumber("customers", instance.CustomerCount);
        json.WriteNumber("nodes", findings.NodeCount);
        json.WriteNumber("seconds", Math.Round(findings.Seconds, 6));
        if (peakMemory is { } bytes)
        {
            json.WriteNumber("peak_memory_bytes", bytes);
        }
    }

    /// <summary>Writes a list of names as a field, or without a <paramref name="field"/> as an item.</summary>
    public static void WriteNames(Utf8JsonWriter json, string? field, IReadOnlyList<int> indices, IReadOnlyList<string> names)
    {
        if (field is not null)
        {
            json.WritePropertyName(field);
        }

        json.WriteStartArray();
        foreach (var index in indices)
        {
            json.WriteStringValue(names[index]);
        }

        json.WriteEndArray();
    }

    private static void WriteResult(Utf8JsonWriter json, Instance instance, PlantSolution result)
    {
        json.WriteString("status", Phrases.Status(result.Status));
        json.WriteString("value", result.Plan?.Cost.ToString());
        json.WriteString("bound", result.Bound?.ToString());
        WriteNames(json, "open", result.Plan?.OpenSites ?? [], instance.SiteNames);
    }

    private static void WriteOptima(Utf8JsonWriter json, Findings findings)
    {
        if (!findings.ListsOptima)
        {
            return;
        }

        json.WriteStartArray("optima");
        foreach (var optimum in findings.ProvedOptima)
        {
            WriteNames(json, null, optimum.OpenSites, findings.Instance.SiteNames);
        }

        json.WriteEndArray();
        json.WriteBoolean("optima_complete", findings.Best.HasMoreOptima == false || findings.Best.Status == SolveStatus.Infeasible);
    }

    private static void WriteWhatIf(Utf8JsonWriter json, Findings findings)
    {
        if (findings is not { WhatIf: { } cases, Best.Plan: { } plan })
        {
            return;
        }

        json.WriteStartArray("what_if");
        for (var site = 0; site < cases.Count; site++)
        {
            json.WriteStartObject();
            json.WriteString("site", findings.Instance.SiteNames[site]);
            json.WriteString("forced", plan.OpenSites.Contains(site) ? "closed" : "open");
            WriteResult(json, findings.Instance, cases[site]);
            json.WriteString("extra", (cases[site].Plan?.Cost - plan.Cost)?.ToString());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteSweep(Utf8JsonWriter json, Findings findings)
    {
        if (findings.Sweep is not { } sweep)
        {
            return;
        }

        json.WriteStartArray("sweep");
        foreach (var (count, result) in sweep)
        {
            json.WriteStartObject();
            json.WriteNumber("count", count);
            WriteResult(json, findings.Instance, result);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
