using System.CommandLine;

namespace PseudoBoolean.Cli;

/// <summary>The operands of a command that reads functions, and <c>-e</c>, <c>--from</c> and <c>--problem</c>, which say how to read them.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> _operands;
    private readonly Option<string[]> _texts = new("-e") { Description = "The text itself, even if it looks like a path or an option", HelpName = "TEXT" };
    private readonly Option<string> _format = FormatOption("--from", "The format of the input, if its name or first lines do not show it", ModelFile.ReadableFormats);
    private readonly Option<int?> _problem = new("--problem") { Description = "Which problem of a bqp file, from 1", HelpName = "N" };
    private readonly Operands _shape;

    public InputOptions(Command command, Operands shape)
    {
        _shape = shape;
        _operands = new Argument<string[]>(shape.Usage) { Description = shape.Description, Arity = ArgumentArity.ZeroOrMore };
        command.Add(_operands);
        command.Add(_texts);
        command.Add(_format);
        command.Add(_problem);
    }

    /// <summary>An option that takes the name of one of some formats.</summary>
    public static Option<string> FormatOption(string name, string description, IEnumerable<ModelFormat> formats)
    {
        var names = new List<string>();
        foreach (var format in formats)
        {
            names.Add(format.ToString().ToLowerInvariant());
        }

        return new Option<string>(name) { Description = description }.AcceptOnlyFromAmong([.. names]);
    }

    public static ModelFormat? FormatNamed(string? name) => name is null ? null : Enum.Parse<ModelFormat>(name, ignoreCase: true);

    /// <summary>Brings an input into memory. A data file is parsed too, which no command's <c>seconds</c> count.</summary>
    public Input Load(Operand operand, ParseResult parsed, Terminal terminal)
    {
        var source = operand.Read(terminal);

        // Of two inputs, one is often a data file and the other a typed expression, which the options are not meant for.
        var isAlone = _shape.Inputs == 1;
        var named = isAlone || operand.IsPath ? FormatNamed(parsed.GetValue(_format)) : null;
        var format = named ?? (operand.IsPath ? ModelFile.Detect(source) : ModelFormat.Pbool);
        var problem = isAlone || format == ModelFormat.Bqp ? parsed.GetValue(_problem) : null;
        return new Input(source, format, format == ModelFormat.Pbool && problem is null ? null : ModelFile.Read(source, format, problem).Model);
    }

    /// <summary>The inputs in the order they were typed, and the words that are not inputs.</summary>
    public (List<Operand> Inputs, List<string> Others) Read(ParseResult parsed)
    {
        var forced = parsed.GetResult(_texts)?.Tokens ?? [];
        var plain = parsed.GetResult(_operands)?.Tokens ?? [];
        if (plain.FirstOrDefault(token => UsageError.LooksLikeOption(token.Value)) is { } mistyped)
        {
            throw UsageError.Of(parsed, UsageError.UnknownOption(parsed, mistyped.Value));
        }

        var plainInputs = Math.Max(0, _shape.Inputs - forced.Count);
        var inputs = forced.Concat(plain.Take(plainInputs)).ToHashSet(ReferenceEqualityComparer.Instance);
        List<string> others = [.. plain.Skip(plainInputs).Select(token => token.Value)];
        if (inputs.Count < _shape.Inputs || others.Count < _shape.LeastOthers)
        {
            throw UsageError.Of(parsed, $"expected {_shape.Usage}: {char.ToLowerInvariant(_shape.Description[0])}{_shape.Description[1..]}");
        }

        if (inputs.Count > _shape.Inputs || others.Count > _shape.MostOthers)
        {
            var extra = others.Count > _shape.MostOthers ? others[_shape.MostOthers] : forced[^1].Value;
            throw UsageError.Of(parsed, $"unexpected argument '{extra}'; put an expression that has spaces in quotes");
        }

        return ([.. parsed.Tokens.Where(inputs.Contains).Select(token => new Operand(token.Value, forced.Any(text => ReferenceEquals(text, token))))], others);
    }
}
