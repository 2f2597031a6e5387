using System.CommandLine;

namespace PseudoBoolean.Benchmarks;

/// <summary>The options that a suite hands on to the <c>pbool</c> command that it times.</summary>
internal sealed class ForwardedOptions
{
    private readonly Option<string>[] _options;

    public ForwardedOptions(Command command, params (string Name, string? Standard)[] options)
    {
        _options = [.. options.Select(option => new Option<string>(option.Name)
        {
            Description = "Handed on to pbool",
            DefaultValueFactory = option.Standard is { } standard ? _ => standard : null,
        })];
        Array.ForEach(_options, command.Add);
    }

    public string[] Arguments(ParseResult parsed) =>
        [.. _options.Where(option => parsed.GetValue(option) is not null).SelectMany(option => new[] { option.Name, parsed.GetValue(option)! })];
}
