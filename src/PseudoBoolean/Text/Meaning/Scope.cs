namespace PseudoBoolean;

/// <summary>What the names of one text mean, and where in it the work has got to.</summary>
internal sealed class Scope
{
    private readonly Dictionary<Symbol, Parameter> _parameters = [];
    private readonly HashSet<string> _indexedParameters = [];
    private readonly HashSet<Symbol> _spins = [];
    private readonly HashSet<string> _spinFamilies = [];
    private readonly HashSet<string> _spinStems = [];

    // The stems of the first variables, caught up with only when a declaration asks.
    private readonly HashSet<string> _usedStems = [];
    private int _stemsSeen;
    private long _rounds;

    public string Text { get; private set; } = "";

    public VariableTable Variables { get; private set; } = new();

    /// <summary>The names of <c>let</c>, and the indices of the sums being read.</summary>
    public Dictionary<string, Node> Definitions { get; } = [];

    public DeclaredIntegers Integers { get; } = new();

    /// <summary>The offset that an error from the algebra is reported at. A node sets it before work that can fail.</summary>
    public int Offset { get; set; }

    public InputException Fault(int offset, string cause)
    {
        Offset = offset;
        return new InputException(cause);
    }

    public void Define(NameSyntax name, Node value)
    {
        CheckIsNew(name, new Symbol(name.Stem, []), wholeFamily: true);
        Definitions[name.Stem] = value;
    }

    public void DeclareParameter(NameSyntax name, Parameter parameter)
    {
        CheckIsNew(name, parameter.Symbol, wholeFamily: false);
        _parameters[parameter.Symbol] = parameter;
        if (name.Indices.Length > 0)
        {
            _indexedParameters.Add(name.Stem);
        }
    }

    public void DeclareSpin(NameSyntax name, Symbol symbol)
    {
        CheckIsNew(name, symbol, wholeFamily: name.Indices.Length == 0);
        _spins.Add(symbol);
        _spinStems.Add(name.Stem);
        if (name.Indices.Length == 0)
        {
            _spinFamilies.Add(name.Stem);
        }
    }

    public void DeclareInteger(NameSyntax name, IntegerVariable integer)
    {
        CheckIsNew(name, integer.Symbol, wholeFamily: name.Indices.Length == 0);
        Offset = name.Offset;
        Integers.Add(integer);
    }

    /// <summary>The declarations of a model that was not read from a text.</summary>
    public static Scope Of(IEnumerable<Variable> variables, IEnumerable<IntegerVariable> integers, IEnumerable<Parameter> parameters)
    {
        var scope = new Scope();
        foreach (var spin in variables.Where(variable => variable.IsSpin))
        {
            scope._spins.Add(spin.Symbol);
            scope._spinStems.Add(spin.Stem);
        }

        foreach (var integer in integers)
        {
            scope.Integers.Add(integer);
        }

        foreach (var parameter in parameters)
        {
            scope._parameters[parameter.Symbol] = parameter;
            scope._indexedParameters.UnionWith(parameter.Symbol.Subscripts.Length > 0 ? [parameter.Symbol.Stem] : []);
        }

        return scope;
    }

    public bool IsParameter(NameSyntax name) =>
        _parameters.Count > 0 && (name.Indices.Length > 0 ? _indexedParameters.Contains(name.Stem) : _parameters.ContainsKey(new Symbol(name.Stem, [])));

    public Parameter? FindParameter(Symbol symbol) => _parameters.GetValueOrDefault(symbol);

    public bool MayBeSpin(string stem) => _spinStems.Count > 0 && _spinStems.Contains(stem);

    public bool IsSpin(string stem, ReadOnlySpan<Subscript> subscripts) => _spinFamilies.Contains(stem) || _spins.Contains(new Symbol(stem, subscripts));

    public void ChargeRounds(ulong rounds, int offset)
    {
        Offset = offset;
        if (rounds > (ulong)(Limits.Iterations.Value - _rounds))
        {
            Limits.Iterations.Check((System.Numerics.BigInteger)rounds + _rounds, "the sums and products would take at least {0} rounds");
        }

        _rounds += (long)rounds;
    }

    /// <summary>Starts on a text, which has variables and rounds of its own, under the declarations so far.</summary>
    public void Start(string text) => (Text, Variables, Offset, _rounds) = (text, new VariableTable(), 0, 0);

    private void CheckIsNew(NameSyntax name, Symbol symbol, bool wholeFamily)
    {
        if (name.Stem.Length == 0)
        {
            throw Fault(name.Offset, "a name cannot be empty");
        }

        if (Definitions.ContainsKey(name.Stem) || _parameters.ContainsKey(symbol) || IsSpin(name.Stem, symbol.Subscripts)
            || Integers.Contains(symbol) || (wholeFamily && (_indexedParameters.Contains(name.Stem) || Integers.HasStem(name.Stem))))
        {
            throw Fault(name.Offset, $"{symbol} is declared twice");
        }

        if (wholeFamily ? IsUsedStem(name.Stem) : Variables.Contains(symbol))
        {
            throw Fault(name.Offset, $"{symbol} has been used as a variable already; declare it before its first use");
        }
    }

    private bool IsUsedStem(string stem)
    {
        for (; _stemsSeen < Variables.Count; _stemsSeen++)
        {
            _usedStems.Add(Variables[_stemsSeen].Stem);
        }

        return _usedStems.Contains(stem);
    }
}
