using System.CommandLine;

namespace PseudoBoolean.Cli;

/// <summary>The commands that turn a function into another.</summary>
internal static class RewriteCommands
{
    public static Command Simplify(Terminal terminal)
    {
        var commonFactors = new Option<bool>("--common-factors") { Description = "Also reduce pairs a T y + b T ~y" };
        return new AlgebraCommand("simplify", "Multiply out, add like terms and reduce pairs a y + b ~y", Operands.OneInput, terminal, Run) { commonFactors };

        int Run(AlgebraRun run) => Rewrite(run, model =>
            run.Parsed.GetValue(commonFactors) ? model.Objective.ReduceCommonFactors(run.Steps) : model.Objective.Simplify(run.Steps));
    }

    public static Command Expand(Terminal terminal)
    {
        var spin = new Option<bool>("--spin") { Description = "In variables that are -1 or +1" };
        return new AlgebraCommand("expand", "The unique polynomial, without complements", Operands.OneInput, terminal, Run) { spin };

        int Run(AlgebraRun run) => Rewrite(run, model =>
            run.Parsed.GetValue(spin) ? model.Objective.ToSpinPolynomial(run.Steps) : LeavingSpins(run, model).ToPolynomial(run.Steps));
    }

    public static Command Posiform(Terminal terminal) =>
        new AlgebraCommand("posiform", "An equal form in which only the constant can be negative", Operands.OneInput, terminal, run =>
            Rewrite(run, model => LeavingSpins(run, model).ToPosiform(run.Steps).Simplify(run.Steps)));

    public static Command Substitute(Terminal terminal) =>
        new AlgebraCommand("substitute", "Replace variables and parameters, all at once", Operands.InputAndValues with { LeastOthers = 1 }, terminal, run =>
            Rewrite(run, model => model.Objective.Substitute(new NamedValues(model, terminal).ReadSubstitution(run.Words), run.Steps)));

    public static Command Derivative(Terminal terminal) => new AlgebraCommand("derivative", "f(x=1) - f(x=0)", Operands.InputAndVariable, terminal, run =>
    {
        var model = run.ReadModel();
        return run.AnswerWith(new Model(model.Objective.Derivative(new NamedValues(model, terminal).ReadVariable(run.Words[0]), run.Steps)));
    });

    /// <summary>The function, with a note if its names are about to change their meaning.</summary>
    public static Form LeavingSpins(AlgebraRun run, Model model)
    {
        if (model.Objective.Domain.FirstOrDefault(variable => variable.IsSpin) is { } spin)
        {
            run.Terminal.Note($"the result is in 0/1 variables: the spin {spin} is replaced by 2 {spin} - 1, and so is any other");
        }

        return model.Objective;
    }

    private static int Rewrite(AlgebraRun run, Func<Model, Form> rewrite)
    {
        var model = run.ReadModel();
        return run.AnswerWith(model.WithObjective(rewrite(model)));
    }
}
