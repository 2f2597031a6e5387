using System.CommandLine;
using System.Text.Json;
using static System.FormattableString;

namespace PseudoBoolean.Cli;

/// <summary><c>pbool reduce</c>: a bound with its proof, the variables that can be fixed or merged, and what is left.</summary>
internal sealed class ReduceCommand(AlgebraRun run, Model rest, Reduction reduction, OwnFindings own)
{
    private Assignment FixedAuxiliaries => new(reduction.Fixed.Where(pair => own.IsAuxiliary(pair.Key)).Select(pair => (pair.Key, pair.Value)));

    public static Command Create(Terminal terminal)
    {
        var max = new Option<bool>("--max") { Description = "Keep the maximum, whatever the input says" };
        var all = new Option<bool>("--all") { Description = "Fix only what holds in every optimum" };
        var noProbing = new Option<bool>("--no-probing") { Description = "Leave out probing, the slowest rule" };
        return new AlgebraCommand("reduce", "A bound, the variables that can be fixed or merged, and what is left", Operands.OneInput, terminal, Run) { max, all, noProbing };

        int Run(AlgebraRun run)
        {
            var original = Read(run, run.Parsed.GetValue(max));
            var model = WithPenalties(run, original);
            var options = new ReductionOptions { Sense = model.Sense ?? Sense.Minimize, KeepsAllOptima = run.Parsed.GetValue(all), UsesProbing = !run.Parsed.GetValue(noProbing) };
            var reduction = Terminal.Interruptibly(stop => model.Objective.Reduce(options, run.Steps, stop));

            // With nothing left, the fixed values are an optimum, which would meet the constraints if anything did.
            if (original.Constraints.Count > 0 && reduction.Remainder.Degree == 0 && !original.IsFeasible(reduction.Lift(new Assignment())))
            {
                terminal.Warn("the problem is infeasible: these values only break the constraints most cheaply");
            }

            var command = new ReduceCommand(run, new Model(reduction.Remainder, model.Sense), reduction, new OwnFindings(original, model, reduction, run.Notation));
            run.Answer(null, command.WriteText, command.WriteJson);
            return ExitCode.Answered;
        }
    }

    // With constraints, the derivation starts from the penalised function, so the reading of the objective is no part of it.
    private static Model Read(AlgebraRun run, bool maximizes)
    {
        var model = RewriteCommands.NotingSpins(run, run.ReadModel(run.Inputs[0], null));
        model = model.Constraints.Count == 0 && run.Steps is not null ? run.Inputs[0].Read(run.Steps) : model;
        return maximizes ? model.WithSense(Sense.Maximize) : model;
    }

    private static Model WithPenalties(AlgebraRun run, Model model)
    {
        var penalized = model.Penalize();
        QuadratizeCommand.WarnIfHopeless(run.Terminal, penalized.Penalties);
        if (penalized.Penalties.Any(penalty => !penalty.Weight.IsZero))
        {
            run.Terminal.Note("the constraints have become penalties, which keep the optima of a feasible problem; 'quadratize' explains them");
        }

        return penalized.Model;
    }

    private IEnumerable<KeyValuePair<Variable, Literal>> Merged(bool ofAuxiliaries) => reduction.Merged.Where(pair => own.IsAuxiliary(pair.Key) == ofAuxiliaries);

    private void WriteText(TextWriter writer)
    {
        var notation = run.Notation;
        writer.WriteLine($"bound: {((Coefficient)reduction.Bound).ToString(notation)}");
        if (run.WantsStats)
        {
            writer.WriteLine($"fixed: {reduction.Fixed.Count}\nmerged: {reduction.Merged.Count}\ncomponents: {reduction.Components.Count}");
            writer.WriteLine($"terms: {rest.Objective.TermCount}\ndegree: {rest.Objective.Degree}\nvariables: {rest.Objective.Variables.Count}");
            return;
        }

        Line(rest.Sense == Sense.Maximize ? "posiform of the negative" : "posiform", reduction.Proof.ToString(notation));
        Line("fixed", string.Join(' ', own.Fixed.Select(found => Invariant($"{found.Spelling}={found.Value}"))));
        Line("ranges", string.Join(", ", own.Ranges.Select(found => Invariant($"{found.Spelling} in {found.Low}..{found.High}"))));
        Line("merged", Ties(ofAuxiliaries: false));
        Line("free", string.Join(' ', own.Free.Select(found => found.Spelling)));
        Line("auxiliaries", Names(own.Auxiliaries));
        Line("fixed auxiliaries", string.Join(' ', FixedAuxiliaries.Select(pair => $"{pair.Key.ToString(notation)}={(pair.Value ? 1 : 0)}")));
        Line("merged auxiliaries", Ties(ofAuxiliaries: true));
        Line("left", rest.Objective.ToString(notation));
        Line("bound of what is left", reduction.RemainderBound == reduction.Bound ? "" : ((Coefficient)reduction.RemainderBound).ToString(notation));
        Line("components", reduction.Components.Count > 1 ? string.Join("; ", reduction.Components.Select(Names)) : "");

        void Line(string label, string text) => writer.Write(text.Length == 0 ? "" : $"{label}: {text}{writer.NewLine}");

        string Ties(bool ofAuxiliaries) => string.Join(' ', Merged(ofAuxiliaries).Select(pair => $"{pair.Key.ToString(notation)}={pair.Value.ToString(notation)}"));

        string Names(IReadOnlyList<Variable> variables) => string.Join(' ', variables.Select(variable => variable.ToString(notation)));
    }

    private void WriteRanges(Utf8JsonWriter json)
    {
        json.WriteStartObject("ranges");
        foreach (var (name, _, low, high) in own.Ranges)
        {
            json.WriteStartArray(name);
            json.WriteNumberValue(low);
            json.WriteNumberValue(high);
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("bound", reduction.Bound.ToString());
        json.WriteString("remainder_bound", reduction.RemainderBound.ToString());
        if (!run.WantsStats)
        {
            using var text = new StringWriter { NewLine = "\n" };
            rest.WriteTo(text, run.Notation);
            json.WriteString("posiform", reduction.Proof.ToString(run.Notation));
            json.WriteString("text", text.ToString());
        }

        json.WriteStartObject("fixed");
        own.Fixed.ForEach(found => json.WriteNumber(found.Name, found.Value));
        json.WriteEndObject();
        WriteTies("merged", ofAuxiliaries: false);
        json.WriteStartArray("free");
        own.Free.ForEach(found => json.WriteStringValue(found.Name));
        json.WriteEndArray();
        if (own.Auxiliaries.Count > 0)
        {
            WriteRanges(json);
            json.WritePropertyName("auxiliaries");
            WriteNames(own.Auxiliaries);
            json.WriteAssignment("fixed_auxiliaries", FixedAuxiliaries);
            WriteTies("merged_auxiliaries", ofAuxiliaries: true);
        }

        json.WriteStartArray("components");
        reduction.Components.ToList().ForEach(WriteNames);
        json.WriteEndArray();
        json.WriteNumber("terms", rest.Objective.TermCount);
        json.WriteNumber("degree", rest.Objective.Degree);
        json.WriteNumber("variables", rest.Objective.Variables.Count);

        void WriteTies(string name, bool ofAuxiliaries)
        {
            json.WriteStartObject(name);
            Merged(ofAuxiliaries).ToList().ForEach(pair => json.WriteString(pair.Key.Name, pair.Value.ToString()));
            json.WriteEndObject();
        }

        void WriteNames(IReadOnlyList<Variable> variables)
        {
            json.WriteStartArray();
            variables.ToList().ForEach(variable => json.WriteStringValue(variable.Name));
            json.WriteEndArray();
        }
    }
}
