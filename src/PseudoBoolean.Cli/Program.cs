using System.CommandLine;

namespace PseudoBoolean.Cli;

/// <summary>The list of commands, and the way from the process to them.</summary>
internal static class Program
{
    public static int Main(string[] arguments) => Run(arguments, Terminal.OfProcess());

    public static int Run(string[] arguments, Terminal terminal) => Dispatcher.Run(Commands(terminal), arguments, terminal);

    private static RootCommand Commands(Terminal terminal) => new("Exact algebra of pseudo-Boolean functions, and plant location on top of it.")
    {
        SplpCommand.Create(terminal),
        LimitOption.Create(),
        EncodingOption.Create(),
        RewriteCommands.Simplify(terminal),
        RewriteCommands.Expand(terminal),
        RewriteCommands.Posiform(terminal),
        RewriteCommands.Substitute(terminal),
        EvalCommand.Create(terminal),
        RewriteCommands.Derivative(terminal),
        EqualCommand.Create(terminal),
        GraphCommand.Create(terminal),
        ReduceCommand.Create(terminal),
        new SolveCommand(terminal).Command,
        QuadratizeCommand.Create(terminal),
        ConvertCommand.Create(terminal),
    };
}
