using System.Text.Json;

namespace PseudoBoolean.Cli;

/// <summary>Derivations, assignments, lists and texts as JSON fields.</summary>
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
                    json.WriteStrings(null, Texts(factor.Result));
                }

                json.WriteEndArray();
            }

            json.WriteStrings("consumed", Texts(step.Consumed));
            json.WriteStrings("produced", Texts(step.Produced));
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

    /// <summary>The field <c>text</c>, with whatever is written.</summary>
    public static void WriteText(this Utf8JsonWriter json, Action<TextWriter> write)
    {
        using var text = new StringWriter { NewLine = "\n" };
        write(text);
        json.WriteString("text", text.ToString());
    }

    public static void WriteCounts(this Utf8JsonWriter json, IEnumerable<Count> counts)
    {
        foreach (var count in counts)
        {
            json.WriteNumber(count.Name, count.Value);
        }
    }

    public static void WriteNames(this Utf8JsonWriter json, string? name, IEnumerable<Variable> variables) => json.WriteStrings(name, variables.Select(variable => variable.Name));

    /// <summary>A list, as a field or, without a name, as an item of another list.</summary>
    public static void WriteStrings(this Utf8JsonWriter json, string? name, IEnumerable<string> items)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    private static IEnumerable<string> Texts(IEnumerable<Term> terms) => terms.Select(term => term.ToString());
}
