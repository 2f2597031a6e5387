namespace PseudoBoolean.Cli.Tests;

/// <summary>The prompt in a real terminal. Each step waits for what it should show, so none depends on how long it takes.</summary>
public class TerminalTests
{
    private const string ControlA = "\u0001";
    private const string ControlC = "\u0003";
    private const string ControlD = "\u0004";
    private const string Up = "\e[A";

    [SkippableFact]
    public async Task Lines_are_edited_completed_and_remembered()
    {
        await using var terminal = await Start("pbool repl; echo left with $?; pbool repl");
        terminal.Folder.Write("depots.opb", "min: +3 x1 -4 x2;\n");
        await Enter(terminal, "first = 5 x + ~x +", "expected a number");
        await Enter(terminal, $"5 x + ~x{ControlA}first = ", "\n5 x + ~x");
        await Enter(terminal, "sim\tfir\t", "\n1 + 4 x");
        await Enter(terminal, "m = load dep\t", "min: 3 x1 - 4 x2");
        await Enter(terminal, "solve {\rmax: first + m\rx + x1 <= 1\r}", "value: 5");
        await Enter(terminal, "prod(i in 1..12) (1 + u[i])", "this is cut short");
        await Enter(terminal, "expand 7 ~z", "7 - 7 z");
        await terminal.Type(ControlD, "Ctrl-D leaves");
        await AtPrompt(terminal);
        await Enter(terminal, Up, "7 - 7 z");
        Assert.Contains("left with 0", await terminal.Screen(), StringComparison.Ordinal);
        Assert.True(File.Exists(terminal.Folder.PathOf(".local/state/pbool/history")));
    }

    [SkippableFact]
    public async Task Control_C_stops_only_the_command()
    {
        await using var terminal = await Start("PBOOL_HISTORY=start.sh/history exec pbool repl");
        Assert.Contains("the history will not be kept", await terminal.Screen(), StringComparison.Ordinal);
        await Enter(terminal, "f = param M; M x + 2 y", "\nM x + 2 y");

        // The warning about the first input shows that the second is being multiplied out.
        await terminal.Enter("equal x + xy, (sum(i in 1..24) i u[i])^24 --limit products=100000000000", "xy is one name");
        await terminal.Type(ControlC, "stopped");
        await AtPrompt(terminal);

        await terminal.Enter("solve sum(i in 1..300, j in 1..300) ((i i j + 7 j j j + i j) mod 1009 - 504) u[i] u[j] --stats --threads 1", "best -");
        await terminal.Type(ControlC, "status: feasible");
        await AtPrompt(terminal);

        await terminal.Enter("graph sum(i in 1..10000) (x u[i] + ~x v[i]) --to dot -o big.dot --limit edges=100000000", "big.dot");
        await terminal.Until(_ => terminal.Folder.FileNames.Any(name => name.StartsWith("big.dot.", StringComparison.Ordinal)));
        await terminal.Type(ControlC, "stopped");
        await AtPrompt(terminal);
        Assert.DoesNotContain(terminal.Folder.FileNames, name => name.StartsWith("big", StringComparison.Ordinal));

        await Enter(terminal, "substitute 2 f M=21", "42 x + 4 y");
    }

    private static async Task<Tmux> Start(string script)
    {
        var terminal = await Tmux.Start("bash --norc --noprofile");
        terminal.Folder.Write("start.sh", script);
        await terminal.Enter("exec bash start.sh", "Ctrl-D leaves");
        await AtPrompt(terminal);
        return terminal;
    }

    private static async Task Enter(Tmux terminal, string line, string awaited)
    {
        await terminal.Enter(line, awaited);
        await AtPrompt(terminal);
    }

    private static Task AtPrompt(Tmux terminal) => terminal.Until(screen => screen.TrimEnd().EndsWith(LineEditor.Sign.TrimEnd(), StringComparison.Ordinal));
}
