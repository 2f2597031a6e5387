using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using static System.FormattableString;

namespace PseudoBoolean.Cli;

/// <summary>One run of an <see cref="AlgebraCommand"/>, from the moment its inputs are in memory to its printed answer.</summary>
internal sealed class AlgebraRun(ParseResult parsed, Terminal terminal, Destination destination, IReadOnlyList<SourceText> inputs, IReadOnlyList<string> words)
{
    private readonly long _started = Stopwatch.GetTimestamp();

    public ParseResult Parsed => parsed;

    public Terminal Terminal => terminal;

    public IReadOnlyList<SourceText> Inputs => inputs;

    /// <summary>The operands after the inputs.</summary>
    public IReadOnlyList<string> Words => words;

    public Notation Notation { get; init; }

    public DerivationRecorder? Steps { get; init; }

    public bool WantsStats { get; init; }

    /// <summary>The only input, as the start of the derivation.</summary>
    public Model ReadModel() => ReadModel(inputs[0], Steps);

    public Model ReadModel(SourceText source, DerivationRecorder? steps)
    {
        var model = Model.Read(source, steps);
        foreach (var warning in model.Warnings)
        {
            terminal.Warn(warning.ToString());
        }

        return model;
    }

    /// <summary>Prints a function. A derivation ends with it, so it is not printed twice.</summary>
    public int AnswerWith(Model result)
    {
        var function = result.Objective;
        Answer(
            () => [new("terms", function.TermCount), new("degree", function.Degree), new("variables", function.Variables.Count)],
            writer =>
            {
                if (Steps is null)
                {
                    result.WriteTo(writer, Notation);
                    writer.WriteLine();
                }
            },
            json =>
            {
                using var text = new StringWriter { NewLine = "\n" };
                result.WriteTo(text, Notation);
                json.WriteString("text", text.ToString());
            });
        return ExitCode.Answered;
    }

    /// <summary>Prints the derivation if it was asked for, and then the answer or its counts.</summary>
    public void Answer(Func<Count[]>? counts, Action<TextWriter> text, Action<Utf8JsonWriter> fields)
    {
        var seconds = Math.Round(Stopwatch.GetElapsedTime(_started).TotalSeconds, 6);
        var derivation = Steps?.ToDerivation();
        var onlyCounts = WantsStats && counts is not null;
        destination.Write(WriteText, WriteJson);

        void WriteText(TextWriter writer)
        {
            if (derivation is not null)
            {
                writer.WriteLine(derivation.ToString(Notation));
            }

            if (!onlyCounts)
            {
                text(writer);
            }

            if (WantsStats)
            {
                Array.ForEach(counts?.Invoke() ?? [], count => writer.WriteLine(Invariant($"{count.Name}: {count.Value}")));
                writer.WriteLine(Invariant($"seconds: {seconds:0.000}"));
            }
        }

        void WriteJson(Utf8JsonWriter json)
        {
            if (!onlyCounts)
            {
                fields(json);
            }

            Array.ForEach(counts?.Invoke() ?? [], count => json.WriteNumber(count.Name, count.Value));
            if (derivation is not null)
            {
                json.WriteSteps("steps", derivation);
            }

            json.WriteNumber("seconds", seconds);
        }
    }

    public sealed record Count(string Name, long Value);
}
