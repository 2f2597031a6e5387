using System.Text.Json;

namespace PseudoBoolean.Cli;

/// <summary>Derivations and assignments as JSON fields.</summary>
internal static class AlgebraJson
{
    public static void WriteSteps(this Utf8JsonWriter json, string name, Derivation derivation)
    {
        json.WriteStartArray(name);
        foreach (var step in derivation.InReadingOrder())
        {
            json.WriteStartObject();
            json.WriteString("rule", step.Rule.Name);
            if (step.Factors.Count > 0)
            {
                json.WriteStartArray("factors");
                foreach (var factor in step.Factors)
                {
                    WriteTerms(json, null, factor.Result);
                }

                json.WriteEndArray();
            }

            WriteTerms(json, "consumed", step.Consumed);
            WriteTerms(json, "produced", step.Produced);
            json.WriteString("reason", step.Reason.ToString());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteAssignment(this Utf8JsonWriter json, string name, Assignment assignment)
    {
        json.WriteStartObject(name);
        foreach (var variable in assignment.Keys)
        {
            json.WriteNumber(variable.Name, assignment.NumberOf(variable));
        }

        json.WriteEndObject();
    }

    private static void WriteTerms(Utf8JsonWriter json, string? name, IEnumerable<Term> terms)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var term in terms)
        {
            json.WriteStringValue(term.ToString());
        }

        json.WriteEndArray();
    }
}
