using System.CommandLine;
using System.Text.Json;

namespace PseudoBoolean.Cli;

/// <summary><c>pbool reduce</c>: a bound with its proof, the variables that can be fixed or merged, and what is left.</summary>
internal sealed class ReduceCommand(AlgebraRun run, Model rest, Reduction reduction)
{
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
            var options = new ReductionOptions { Sense = model.Sense ?? Sense.Minimize, KeepsAllOptima = run.Parsed.GetValue(all), Probes = !run.Parsed.GetValue(noProbing) };
            var reduction = Terminal.Interruptibly(stop => model.Objective.Reduce(options, run.Steps, stop));

            // With nothing left, the fixed values are an optimum, which would meet the constraints if anything did.
            if (original.Constraints.Count > 0 && reduction.Remainder.Degree == 0 && !original.IsFeasible(reduction.Lift(new Assignment())))
            {
                terminal.Warn("the problem is infeasible: these values only break the constraints most cheaply");
            }

            var command = new ReduceCommand(run, new Model(reduction.Remainder, model.Sense), reduction);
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
        Line("fixed", string.Join(' ', reduction.Fixed.Select(pair => $"{pair.Key.ToString(notation)}={(pair.Value ? 1 : 0)}")));
        Line("merged", string.Join(' ', reduction.Merged.Select(pair => $"{pair.Key.ToString(notation)}={pair.Value.ToString(notation)}")));
        Line("free", Names(reduction.Free));
        Line("left", rest.Objective.ToString(notation));
        Line("bound of what is left", reduction.RemainderBound == reduction.Bound ? "" : ((Coefficient)reduction.RemainderBound).ToString(notation));
        Line("components", reduction.Components.Count > 1 ? string.Join("; ", reduction.Components.Select(Names)) : "");

        void Line(string label, string text) => writer.Write(text.Length == 0 ? "" : $"{label}: {text}{writer.NewLine}");

        string Names(IReadOnlyList<Variable> variables) => string.Join(' ', variables.Select(variable => variable.ToString(notation)));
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

        json.WriteAssignment("fixed", reduction.Fixed);
        json.WriteStartObject("merged");
        foreach (var (variable, literal) in reduction.Merged)
        {
            json.WriteString(variable.Name, literal.ToString());
        }

        json.WriteEndObject();
        json.WritePropertyName("free");
        WriteNames(reduction.Free);
        json.WriteStartArray("components");
        reduction.Components.ToList().ForEach(WriteNames);
        json.WriteEndArray();
        json.WriteNumber("terms", rest.Objective.TermCount);
        json.WriteNumber("degree", rest.Objective.Degree);
        json.WriteNumber("variables", rest.Objective.Variables.Count);

        void WriteNames(IReadOnlyList<Variable> variables)
        {
            json.WriteStartArray();
            variables.ToList().ForEach(variable => json.WriteStringValue(variable.Name));
            json.WriteEndArray();
        }
    }
}
