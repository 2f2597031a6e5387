using System.CommandLine;

namespace PseudoBoolean.Cli;

internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        var target = InputOptions.FormatOption("--to", "The format to write, unless the extension of -o shows it", ModelFile.WritableFormats);
        var maximize = new Option<bool>("--max") { Description = "Take the objective as one to maximise" };
        return new AlgebraCommand("convert", "The input in another file format", Operands.OneInput, terminal, Run) { target, maximize };

        int Run(AlgebraRun run)
        {
            var path = run.Destination.Path;
            var format = InputOptions.FormatNamed(run.Parsed.GetValue(target)) ?? (path is null ? null : ModelFile.FormatOfPath(path));
            if (format is null || !ModelFile.WritableFormats.Contains(format.Value))
            {
                throw UsageError.Of(run.Parsed, $"expected --to and one of {string.Join(", ", ModelFile.WritableFormats).ToLowerInvariant()}");
            }

            if (run.Steps is not null || path?.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) == true)
            {
                throw UsageError.Of(run.Parsed, run.Steps is null ? "convert writes plain text; pipe it to gzip to pack it" : "convert has no --steps to show; 'quadratize' and 'posiform' have");
            }

            if (run.Notation != Notation.Ascii)
            {
                throw UsageError.Of(run.Parsed, "a file format has one --style; 'simplify' prints a model in the others");
            }

            var model = run.ReadModel();
            return Write(run, run.Parsed.GetValue(maximize) ? model.WithSense(Sense.Maximize) : model, format.Value);
        }
    }

    private static int Write(AlgebraRun run, Model model, ModelFormat format)
    {
        IReadOnlyList<string> notes = [];
        var function = model.Objective;
        run.Answer(
            () => [new("terms", function.TermCount), new("degree", function.Degree), new("variables", model.Variables.Count), new("constraints", model.Constraints.Count)],
            writer => notes = model.Export(writer, format),
            json =>
            {
                using var text = new StringWriter { NewLine = "\n" };
                notes = model.Export(text, format);
                json.WriteString("text", text.ToString());
            });
        foreach (var note in notes)
        {
            run.Terminal.Note(note);
        }

        return ExitCode.Answered;
    }
}
