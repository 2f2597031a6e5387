using System.Text;
using System.Text.Json;

namespace PseudoBoolean.Cli.Tests;

/// <summary>One run of the command, in this process.</summary>
internal sealed record Pbool(int Code, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public static Pbool Run(params string[] arguments) => Pipe("", arguments);

    public static Pbool Pipe(string input, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var code = Program.Run(arguments, new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new Pbool(code, output.ToString(), error.ToString());
    }

    /// <summary>The output of a run that must succeed, without its last line break.</summary>
    public static string Answer(params string[] arguments)
    {
        var run = Run(arguments);
        Assert.True(run.Code == 0, $"exit {run.Code}: {run.Error}");
        return run.Output.TrimEnd('\n');
    }
}
