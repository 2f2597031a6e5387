using System.Diagnostics;

namespace PseudoBoolean.Cli.Tests;

/// <summary>A real terminal: a tmux server of its own, with a scratch folder as the home and the working folder.</summary>
internal sealed class Tmux : IAsyncDisposable
{
    // Only a failing test waits this long.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public ScratchFolder Folder { get; } = new();

    public static async Task<Tmux> Start(string command)
    {
        Bash.Require("tmux");
        var terminal = new Tmux();
        var home = terminal.Folder.PathOf("");
        await terminal.Send(
            ["new-session", "-d", "-x", "150", "-y", "100", "env", "-u", "PBOOL_HISTORY", "-u", "XDG_STATE_HOME", "-u", "XDG_DATA_HOME", "-u", "XDG_CONFIG_HOME", $"HOME={home}", "HISTFILE=", .. command.Split(' ')]);
        return terminal;
    }

    public Task<string> Screen() => Send("capture-pane", "-p", "-J", "-S", "-");

    /// <summary>Types a line, and waits for a text to appear once more than it has.</summary>
    public Task Enter(string line, string awaited) => Type($"{line}\r", awaited);

    public async Task Type(string keys, string awaited)
    {
        var before = (await Screen()).AsSpan().Count(awaited);
        await Send("send-keys", "-l", keys);
        await Until(screen => screen.AsSpan().Count(awaited) > before);
    }

    public async Task Until(Func<string, bool> holds)
    {
        var clock = Stopwatch.StartNew();
        while (await Screen() is var screen && !holds(screen))
        {
            Assert.True(clock.Elapsed < Patience, $"The terminal stayed at:\n{screen.TrimEnd()}");
            await Task.Delay(50);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Send("kill-server");
        Folder.Dispose();
    }

    private async Task<string> Send(params string[] arguments) => (await Bash.Run("tmux -u -f /dev/null -S .tmux \"$@\"", Folder.PathOf(""), arguments)).Output;
}
