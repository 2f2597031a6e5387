using System.CommandLine;

namespace PseudoBoolean.Benchmarks;

/// <summary>The options that a suite hands on to <c>pbool splp solve</c>.</summary>
internal sealed class SolveOptions
{
    private readonly Option<string>[] _options;

    public SolveOptions(Command command, params (string Name, string? Standard)[] options)
    {
        _options = [.. options.Select(option => new Option<string>(option.Name)
        {
            Description = "As for pbool splp solve",
            DefaultValueFactory = option.Standard is { } standard ? _ => standard : null,
        })];
        Array.ForEach(_options, command.Add);
    }

    public string[] Arguments(ParseResult parsed) =>
        [.. _options.Where(option => parsed.GetValue(option) is not null).SelectMany(option => new[] { option.Name, parsed.GetValue(option)! })];
}
