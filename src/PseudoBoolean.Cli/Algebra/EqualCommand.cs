using System.CommandLine;

namespace PseudoBoolean.Cli;

internal static class EqualCommand
{
    public static Command Create(Terminal terminal) =>
        new AlgebraCommand("equal", "Whether two inputs are the same function; if not, where they differ", Operands.TwoInputs, terminal, Run);

    private static int Run(AlgebraRun run)
    {
        var (first, second) = (Read(run, 0, "the first input"), Read(run, 1, "the second input"));
        if (first.FindDifference(second, run.Steps) is not { } witness)
        {
            run.Answer(null, writer => writer.WriteLine("equal"), json => json.WriteBoolean("equal", true));
            return ExitCode.Answered;
        }

        var (firstValue, secondValue) = (first.Evaluate(witness), second.Evaluate(witness));
        run.Answer(
            null,
            writer => writer.WriteLine(
                $"not equal: {(witness.Count == 0 ? "" : $"at {witness} ")}the first is {firstValue.ToString(run.Notation)} and the second is {secondValue.ToString(run.Notation)}"),
            json =>
            {
                json.WriteBoolean("equal", false);
                json.WriteAssignment("assignment", witness);
                json.WriteString("first", firstValue.ToString());
                json.WriteString("second", secondValue.ToString());
            });
        return ExitCode.No;
    }

    private static Form Read(AlgebraRun run, int position, string name) =>
        run.ObjectiveOf(run.ReadModel(run.Inputs[position].NamedAtLeast(name), null));
}
