using System.CommandLine;
using System.Text.Json;
using static System.FormattableString;

namespace PseudoBoolean.Cli;

/// <summary>Prints a quadratization. What explains it is in comments, so the whole output reads back.</summary>
internal sealed class QuadratizeCommand(Quadratization result, Notation notation, bool showsSteps)
{
    public static Command Create(Terminal terminal)
    {
        var method = new Option<string>("--method") { Description = "Substitute pairs, reduce single terms, or whichever takes fewer auxiliaries" }.AcceptOnlyFromAmong("auto", "pairs", "terms");
        var maximize = new Option<bool>("--max") { Description = "Take the objective as one to maximise" };
        return new AlgebraCommand("quadratize", "A quadratic function with the same optima; constraints become penalties", Operands.OneInput, terminal, Run) { method, maximize };

        int Run(AlgebraRun run)
        {
            var model = run.ReadModel(run.Inputs[0], null);
            var result = (run.Parsed.GetValue(maximize) ? model.WithSense(Sense.Maximize) : model)
                .Quadratize(Enum.Parse<QuadratizationMethod>(run.Parsed.GetValue(method) ?? "auto", ignoreCase: true));
            if (!result.Model.Variables.Any(variable => variable.IsSpin))
            {
                RewriteCommands.NotingSpins(run, model);
            }

            WarnIfHopeless(terminal, result.Penalties);
            var printer = new QuadratizeCommand(result, run.Notation, run.Steps is not null);
            var function = result.Model.Objective;
            run.Answer(
                () => [new("terms", function.TermCount), new("degree", function.Degree), new("variables", function.Variables.Count)],
                printer.WriteText,
                printer.WriteJson,
                ownFields: printer.WriteAuxiliaries);
            return ExitCode.Answered;
        }
    }

    public static void WarnIfHopeless(Terminal terminal, IEnumerable<Penalty> penalties)
    {
        if (penalties.FirstOrDefault(penalty => penalty.Function is { TermCount: 1, Degree: 0 }) is { } hopeless)
        {
            terminal.Warn($"the problem is infeasible, because {hopeless.Constraint} never holds");
        }
    }

    private static void WriteNames(Utf8JsonWriter json, string field, IEnumerable<Variable> variables)
    {
        json.WriteStartArray(field);
        foreach (var variable in variables)
        {
            json.WriteStringValue(variable.Name);
        }

        json.WriteEndArray();
    }

    private void WriteText(TextWriter writer)
    {
        result.Model.WriteTo(writer, notation);
        writer.WriteLine();
        foreach (var penalty in result.Penalties)
        {
            writer.WriteLine($"# {penalty.Constraint.ToString(notation)}: {penalty.Reason.ToString(notation)}");
            if (showsSteps && !penalty.Weight.IsZero)
            {
                writer.WriteLine($"#   {(result.Model.Sense == Sense.Maximize ? "takes off" : "adds")} {penalty.Weight} ({Bare(penalty.Function)})");
            }
        }

        if (showsSteps)
        {
            writer.WriteLine($"# start: {Bare(result.Start)}");
        }

        foreach (var (index, step) in result.Steps.Index())
        {
            if (showsSteps)
            {
                writer.WriteLine(Invariant($"# {index + 1}. {step.ToString(notation)}"));
            }

            writer.WriteLine($"# {(showsSteps ? "  " : "")}{string.Join(", ", step.Auxiliaries)}: {step.Reason.ToString(notation)}");
        }
    }

    // The last line of a form's text, after any declarations.
    private string Bare(Form form) => form.ToString(notation).Split('\n')[^1];

    private void WriteAuxiliaries(Utf8JsonWriter json) => WriteNames(json, "auxiliaries", result.Auxiliaries);

    private void WriteJson(Utf8JsonWriter json)
    {
        using var text = new StringWriter { NewLine = "\n" };
        result.Model.WriteTo(text, notation);
        json.WriteString("text", text.ToString());
        json.WriteStartArray("penalties");
        foreach (var penalty in result.Penalties)
        {
            json.WriteStartObject();
            json.WriteString("constraint", penalty.Constraint.ToString());
            json.WriteString("weight", penalty.Weight.ToString());
            WriteNames(json, "slack", penalty.Slack);
            json.WriteString("reason", penalty.Reason.ToString());
            WriteIfShown(json, "function", penalty.Function);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        WriteIfShown(json, "start", result.Start);
        json.WriteStartArray("steps");
        foreach (var step in result.Steps)
        {
            json.WriteStartObject();
            WriteNames(json, "auxiliaries", step.Auxiliaries);
            json.WriteString("reason", step.Reason.ToString());
            WriteIfShown(json, "consumed", step.Consumed);
            WriteIfShown(json, "produced", step.Produced);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteIfShown(Utf8JsonWriter json, string field, Form form)
    {
        if (showsSteps)
        {
            json.WriteString(field, form.ToString());
        }
    }
}
