using System.CommandLine;

namespace PseudoBoolean.Benchmarks;

/// <summary>DATA and NAME: which files of one collection a suite runs.</summary>
internal sealed class DataArguments
{
    private readonly string _collection;
    private readonly Argument<string> _folder = new("DATA") { Description = "The folder with values.tsv" };
    private readonly Argument<string[]> _names = new("NAME") { Description = "Files or folders by name" };

    /// <summary>Adds the arguments. Without standard files, the whole collection is run by default.</summary>
    public DataArguments(Command command, string collection, string[]? standardFiles = null)
    {
        _collection = collection;
        _names.DefaultValueFactory = _ => standardFiles ?? [collection];
        command.Add(_folder);
        command.Add(_names);
    }

    public List<DataFile> Files(ParseResult parsed) => DataFile.Find(parsed.GetRequiredValue(_folder), _collection, parsed.GetRequiredValue(_names));
}
