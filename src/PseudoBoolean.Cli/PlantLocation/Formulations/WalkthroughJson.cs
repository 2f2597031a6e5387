using System.Text.Json;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>A walkthrough as the JSON field <c>sections</c>.</summary>
internal sealed class WalkthroughJson(Utf8JsonWriter json, Notation notation)
{
    public void Write(Walkthrough walkthrough) => WriteArray("sections", walkthrough.Sections, section =>
    {
        json.WriteStartObject();
        json.WriteString("id", section.Id);
        json.WriteString("title", Print(section.Title));
        WriteArray("blocks", section.Blocks, Write);
        json.WriteEndObject();
    });

    private void Write(Block block)
    {
        json.WriteStartObject();
        switch (block)
        {
            case TextBlock text:
                json.WriteString("kind", "text");
                json.WriteString("text", Print(text.Text));
                break;
            case ListBlock list:
                json.WriteString("kind", "list");
                json.WriteBoolean("numbered", list.IsNumbered);
                WriteArray("lines", list.Lines, Write);
                break;
            case StepsBlock steps:
                json.WriteString("kind", "steps");
                json.WriteSteps("steps", steps.Derivation);
                break;
            case TableBlock table:
                json.WriteString("kind", "table");
                WriteArray("rows", table.Rows, row => WriteArray(null, row, Write));
                break;
            case FigureBlock figure:
                json.WriteString("kind", "figure");
                json.WriteString("caption", Print(figure.Caption));
                json.WritePropertyName("in_words");
                Write(figure.InWords);
                break;
        }

        json.WriteEndObject();
    }

    private void Write(Phrase phrase) => json.WriteStringValue(Print(phrase));

    private string Print(Phrase phrase) => phrase.ToString(notation, int.MaxValue);

    private void WriteArray<T>(string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
