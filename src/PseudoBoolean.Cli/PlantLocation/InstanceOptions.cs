using System.CommandLine;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>FILE and <c>--from</c>: how every <c>splp</c> command gets its instance.</summary>
internal sealed class InstanceOptions
{
    private static readonly (string Name, InstanceFormat Format)[] Formats =
    [
        ("orlib", InstanceFormat.Orlib),
        ("ufllib", InstanceFormat.Ufllib),
        ("pmed", InstanceFormat.Pmed),
        ("json", InstanceFormat.Json),
    ];

    private readonly Argument<string> _file = new("FILE") { Description = "The instance, or - for standard input" };
    private readonly Option<string> _format = new("--from") { Description = $"The format, if the content misleads: {FormatNames}", HelpName = "FORMAT" };

    public InstanceOptions(Command command)
    {
        command.Add(_file);
        command.Add(_format);
    }

    private static string FormatNames => string.Join(", ", Array.ConvertAll(Formats, known => known.Name));

    /// <summary>The files that will be read, which no output may replace.</summary>
    public string[] Paths(ParseResult parsed) => [parsed.GetRequiredValue(_file)];

    public InstanceFile Load(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(_file);
        if (UsageError.LooksLikeOption(path) && !File.Exists(path))
        {
            throw UsageError.Of(parsed, UsageError.UnknownOption(parsed, path));
        }

        var format = ReadFormat(parsed.GetValue(_format));
        var file = InstanceFile.Read(terminal.Read(path), format);
        foreach (var note in file.Notes)
        {
            terminal.Note(note);
        }

        return file;
    }

    private static InstanceFormat? ReadFormat(string? name) =>
        name is null ? null
        : Array.Find(Formats, known => known.Name == name) is { Name: not null } found ? found.Format
        : throw new InputException($"unknown format '{name}'; the plant location formats are {FormatNames}");
}
