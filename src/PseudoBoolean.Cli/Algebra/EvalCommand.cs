using System.CommandLine;

namespace PseudoBoolean.Cli;

internal static class EvalCommand
{
    private const int MostNamed = 10;

    public static Command Create(Terminal terminal) => new AlgebraCommand("eval", "The value at an assignment", Operands.InputAndValues, terminal, Run);

    private static int Run(AlgebraRun run)
    {
        var model = run.ReadModel();
        var values = new NamedValues(model, run.Terminal).ReadSubstitution(run.Words);
        if (values.Variables.FirstOrDefault(pair => pair.Value.Degree > 0) is ({ } variable, var value))
        {
            throw new InputException($"eval needs a number for {variable}, not {value}; 'substitute' takes expressions");
        }

        var given = values.Variables;
        if (model.Objective.Variables.Where(needed => !given.ContainsKey(needed)).ToList() is [_, ..] missing)
        {
            throw new InputException($"no value for {string.Join(", ", missing.Take(MostNamed))}{(missing.Count > MostNamed ? $" and {missing.Count - MostNamed} more" : "")}");
        }

        var result = model.Objective.Substitute(values, run.Steps).Constant;
        run.Answer(
            null,
            writer => writer.Write(run.Steps is null ? result.ToString(run.Notation) + writer.NewLine : ""),
            json => json.WriteString("value", result.ToString()));
        return ExitCode.Answered;
    }
}
