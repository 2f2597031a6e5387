using System.CommandLine;

namespace PseudoBoolean.Cli;

/// <summary><c>--json</c> and <c>-o FILE</c>: in what shape a command's result goes where.</summary>
internal sealed class OutputOptions
{
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };
    private readonly Option<string> _file = new("--output", "-o") { Description = "Write the result to a file", HelpName = "FILE" };

    public OutputOptions(Command command)
    {
        command.Add(_json);
        command.Add(_file);
    }

    /// <summary>Checks the destination before any work is done.</summary>
    public Destination Open(ParseResult parsed, Terminal terminal, IEnumerable<string> inputPaths)
    {
        var path = parsed.GetValue(_file) is { } named and not "-" ? named : null;
        if (path is not null)
        {
            OutputFile.Check(path, inputPaths);
        }

        return new Destination(terminal, path, parsed.GetValue(_json));
    }
}
