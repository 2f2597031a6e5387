using System.Text.Json;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>The answer of <c>splp analyze --json</c>.</summary>
internal static class AnalysisJson
{
    public static void Write(Utf8JsonWriter json, Analysis analysis, Plan? greedyPlan, double seconds)
    {
        var instance = analysis.Formulations.Penalties.Instance;
        json.WriteNumber("sites", instance.SiteCount);
        json.WriteNumber("customers", instance.CustomerCount);
        json.WriteStartObject("sizes");
        foreach (var size in analysis.Sizes)
        {
            (string Name, object? Count)[] counts =
                [("variables", size.VariableCount), ("terms", size.TermCount), ("rows", size.RowCount), ("vertices", size.VertexCount), ("edges", size.EdgeCount)];
            json.WriteStartObject(size.Name);
            FormulationCounts.Write(json, counts.Where(count => count.Count is not null)!);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteStrings("refusals", analysis.Refusals);
        WriteAnswer(json, "totally_balanced", analysis.Balance is { } balance ? balance.Cycle is null : null);
        if (greedyPlan is not null)
        {
            FormulationCounts.Write(json, [("value", greedyPlan.Cost), ("bound", analysis.Formulations.Greedy!.Cost)]);
            json.WriteStrings("open", greedyPlan.OpenSites.Select(site => instance.SiteNames[site]));
        }

        if (analysis.Balance?.Cycle is { } cycle)
        {
            WriteCycle(json, cycle, analysis.Formulations.P2);
        }

        WriteAnswer(json, "weakly_chordal", analysis.Structure?.IsWeaklyChordal);
        if (analysis.Structure?.Hole is { } hole)
        {
            json.WriteStrings(hole.IsAntihole ? "antihole" : "hole", hole.Vertices.Select(vertex => vertex.ToString()));
        }

        json.WriteNumber("seconds", Math.Round(seconds, 6));
    }

    private static void WriteCycle(Utf8JsonWriter json, CoveringCycle cycle, CoveringProblem p2)
    {
        json.WriteStartObject("cycle");
        json.WriteStrings("columns", cycle.Columns.Select(column => p2.Columns[column].Variable.Name));
        json.WriteStrings("rows", cycle.Rows.Select(row => p2.ConstraintOf(row).ToString()));
        json.WriteEndObject();
    }

    private static void WriteAnswer(Utf8JsonWriter json, string name, bool? answer)
    {
        if (answer is { } known)
        {
            json.WriteBoolean(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
