namespace PseudoBoolean;

/// <summary>Watches a text for what is valid but was probably meant otherwise, so that nothing is misread in silence.</summary>
internal sealed class Misreadings(Scope scope)
{
    private const int MostWarnings = 10;
    private const int ShortName = 3;
    private const int LongestSplit = 64;

    private readonly List<Warning> _warnings = [];

    // The first place of each unquoted variable that could be something else. Numbered ones, which can be millions, are left out.
    private readonly Dictionary<string, int> _words = [];
    private readonly HashSet<string> _indices = [];
    private readonly HashSet<string> _usedParameters = [];
    private readonly List<NameSyntax> _declared = [];
    private int? _exponent;

    public NameSyntax? LastVariable { get; private set; }

    public void SawNumber(NumberSyntax number) => _exponent ??= number.HasExponent ? number.Offset : null;

    public void SawIndex(string name) => _indices.Add(name);

    public void SawDeclaration(NameSyntax name) => _declared.Add(name);

    public void SawParameter(NameSyntax name) => _usedParameters.Add(name.Stem);

    public void SawVariable(NameSyntax name)
    {
        LastVariable = name;
        if (name.IsQuoted || name.Stem is [_, >= '0' and <= '9', ..])
        {
            return;
        }

        if (_words.TryAdd(name.Stem, name.Offset) && name.Indices is [] && InPlaceOfForeignKeyword(name.Stem) is { } advice)
        {
            Warn(name.Offset, $"{name.Stem} is read as a variable; {advice}");
        }

        if (name.Stem.LastIndexOf('_') is > 0 and var last && scope.Definitions.GetValueOrDefault(name.Stem[(last + 1)..]) is IndexNode)
        {
            Warn(name.Offset, $"{name.Stem} is one name, the same in every round; to index it, write {name.Stem[..last]}[{name.Stem[(last + 1)..]}]");
        }
    }

    public void SawUndeclaredInteger(int offset, Symbol name) => Warn(offset, $"{name} is not declared as an integer, though others of its name are");

    public void SawEquation(NameSyntax name, ScalarNode value)
    {
        var hint = $"to define a name, write let {name.Stem} = ...";
        if (value is ListNode)
        {
            throw scope.Fault(value.Offset, $"a constraint cannot hold a list; {hint}");
        }

        if (value is ConstantNode && value.Value() is var number && number != 0 && number != 1 && number != -1)
        {
            Warn(name.Offset, $"this is a constraint that never holds; {hint}");
        }
    }

    public void SawSideBySide(Syntax left, Syntax right, bool rightIsNumber)
    {
        // In y1y3 and open1open2 the product is meant; in job1a it hardly is.
        if (left is NameSyntax { IsQuoted: false, Indices: [], Stem: [_, > '9', .., <= '9'] } first && right is NameSyntax { IsQuoted: false } second
            && scope.Text.AsSpan(first.Offset).StartsWith(first.Stem + second.Stem) && !second.Stem.AsSpan().StartsWith(first.Stem.AsSpan(0, Alphabet.CountLetters(first.Stem))))
        {
            Warn(first.Offset, $"{first.Stem}{second.Stem} is read as {first.Stem} times {second.Stem}; for one name write {first.Stem}_{second.Stem}, and for a product put a space");
        }

        if (left is NameSyntax { IsQuoted: false, Indices: [] } name && !scope.Definitions.ContainsKey(name.Stem) && !scope.IsParameter(name)
            && (rightIsNumber || IsFunction(name.Stem)) && scope.Text.AsSpan(Math.Min(scope.Text.Length, name.Offset + name.Stem.Length)).StartsWith('('))
        {
            Warn(name.Offset, $"{name.Stem}(...) is read as the variable {name.Stem} times the bracket; an index goes in square brackets, and the only functions are abs, min and max");
        }
    }

    public void SawNumberAfterVariable(int offset)
    {
        if (!scope.Text.AsSpan(0, offset).TrimEnd().EndsWith('('))
        {
            Warn(offset, "this number multiplies what stands before it; for a new term write + or -, and for a product without this warning write *");
        }
    }

    public string WhyNotAnIndex(string stem) => _indices.Contains(stem)
        ? "; sum and prod bind only the one product that follows them"
        : Suggestion.For(stem, scope.Definitions.Keys) is [_, ..] suggestion && stem.Length > 1 ? suggestion : "; 'let' gives a name a value";

    public List<Warning> Conclude()
    {
        var names = new Lazy<HashSet<string>>(() =>
            [.. scope.Variables.Variables.ToArray().Select(variable => variable.Stem), .. scope.Definitions.Keys, .. _usedParameters, .. _indices]);
        foreach (var (word, offset) in _words)
        {
            if (_indices.Contains(word))
            {
                Warn(offset, $"{word} is a variable here, and an index elsewhere{WhyNotAnIndex(word)}");
            }
            else if (word.Length > 1 && AsProduct(word, names.Value) is { } product)
            {
                Warn(offset, $"{word} is one name; for a product write {product}, and to keep the name without this warning write \"{word}\"");
            }
        }

        if (_exponent is { } number && names.Value.FirstOrDefault(name => name is ['e' or 'E', ..] && !name.AsSpan(1).ContainsAnyExceptInRange('0', '9')) is { } rival)
        {
            Warn(number, $"this is one number with an exponent, though {rival} is a name here; for a product put a space before the {rival[0]}");
        }

        foreach (var unused in _declared.Where(name => !names.Value.Contains(name.Stem)))
        {
            Warn(unused.Offset, $"{new Symbol(unused.Stem, [])} is declared and never used");
        }

        return _warnings.Count < 2 ? _warnings : [.. _warnings.OrderBy(warning => warning.Offset)];
    }

    // Other modelling languages have these words.
    private static string? InPlaceOfForeignKeyword(string stem) => stem.ToLowerInvariant() switch
    {
        "minimize" or "minimise" or "maximize" or "maximise" => $"an objective starts with '{stem[..3].ToLowerInvariant()}:'",
        "subject" or "such" or "st" => "a constraint needs no words before it",
        _ => null,
    };

    private static bool IsFunction(string stem) =>
        stem.ToLowerInvariant() is "sqrt" or "exp" or "log" or "ln" or "sin" or "cos" or "tan" or "floor" or "ceil" or "round" or "pow" or "sign" or "product" or "σ" or "π"
        || Keywords.Contains(stem.ToLowerInvariant());

    // A short word of which one letter stands alone, or any word made wholly of other names.
    private static string? AsProduct(string word, HashSet<string> names)
    {
        var letters = Alphabet.CountLetters(word);
        if (letters is > 1 and <= ShortName && !word.Contains('_'))
        {
            string[] factors = [.. word[..(letters - 1)].Select(letter => letter.ToString()), word[(letters - 1)..]];
            if (factors.Any(names.Contains))
            {
                return string.Join(' ', factors);
            }
        }

        var splits = new string?[Math.Min(word.Length, LongestSplit) + 1];
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        splits[0] = "";
        for (var end = 1; end < splits.Length && letters > 1; end++)
        {
            for (var start = end == word.Length ? 1 : 0; start < end && splits[end] is null; start++)
            {
                splits[end] = splits[start] is { } before && lookup.Contains(word.AsSpan(start..end)) ? $"{before} {word[start..end]}" : null;
            }
        }

        return splits.ElementAtOrDefault(word.Length)?.TrimStart();
    }

    private void Warn(int offset, string cause)
    {
        if (_warnings.Count < MostWarnings && !_warnings.Exists(warning => warning.Cause == cause))
        {
            _warnings.Add(new Warning(offset, cause));
        }
    }

    public sealed record Warning(int Offset, string Cause);
}
