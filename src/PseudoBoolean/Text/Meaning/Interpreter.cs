using Superpower.Model;

namespace PseudoBoolean;

/// <summary>Carries out the statements of a text, and gives every error its place.</summary>
internal sealed class Interpreter
{
    private readonly Scope _scope;
    private readonly SourceText _source;
    private readonly Misreadings _misreadings;
    private readonly Binder _binder;
    private readonly ConstraintCollector _collector;

    public Interpreter(SourceText source, Scope scope)
    {
        (_source, _scope) = (PastedText.Clean(source), scope);
        scope.Start(_source.Text);
        _misreadings = new Misreadings(scope);
        _binder = new Binder(scope, _misreadings);
        _collector = new ConstraintCollector(scope, _binder, _misreadings);
    }

    public IReadOnlyList<Constraint> Constraints => _collector.Constraints;

    public IReadOnlyList<InputWarning> Warnings() => _misreadings.Conclude().ConvertAll(warning => new InputWarning(warning.Cause, _source.PlaceOf(warning.Offset)));

    public (Form Objective, Sense? Sense) ReadInput(DerivationRecorder? steps) => Read(StatementGrammar.ParseInput, statements =>
    {
        steps?.BeginEmpty();
        var sum = new Workspace(_scope.Variables, steps);
        var objective = OnlyObjective(statements);
        statements.ForEach(statement => Execute(statement, sum));
        _scope.Offset = objective?.Offset ?? 0;
        foreach (var integer in _scope.Integers.Standing(_scope.Variables))
        {
            _scope.Variables.IndicesOf(integer.Flat.Variables);
        }

        return (new Form(sum.Finish()), objective?.Sense switch { TokenKind.Min => Sense.Minimize, TokenKind.Max => Sense.Maximize, _ => (Sense?)null });
    });

    public Form ReadExpression() => Read(StatementGrammar.ParseExpression, expression =>
    {
        var sum = new Workspace(_scope.Variables, null);
        AddTo(sum, expression);
        return new Form(sum.Finish());
    });

    private TResult Read<TSyntax, TResult>(Func<Token<TokenKind>[], TSyntax> parse, Func<TSyntax, TResult> run)
    {
        try
        {
            var tokens = Lexer.Tokenize(_source.Text);

            // Nothing nests deeper than it has tokens, and a long text may have some that are folded away.
            return DeepStack.Run(_source.Text.Length < LongSums.StretchTokens ? tokens.Length : _source.Text.Length, () => run(parse(tokens)));
        }
        catch (InputException error)
        {
            throw error.At(error.Place is { } place ? place.In(_source.Name) : _source.PlaceOf(_scope.Offset));
        }
    }

    private ObjectiveStatement? OnlyObjective(List<Statement> statements) => statements.OfType<ObjectiveStatement>().ToList() switch
    {
        [var only] => only,
        [] when statements.Exists(statement => statement is ConstraintStatement or ForStatement) => null,
        [] when statements is [.., LetStatement last] && _source.Text.AsSpan(last.Offset).TrimEnd().ContainsAny('\n', '\r') =>
            throw _scope.Fault(last.Offset, "there is no expression after this definition; a line that starts with a sign continues it, unless it ends with ';'"),
        [] => throw _scope.Fault(_source.Text.AsSpan().TrimEnd().Length, "expected an expression, found the end of the input"),
        [_, { Sense: not TokenKind.None } second, ..] => throw _scope.Fault(second.Offset, "this is a second objective"),
        [_, var second, ..] => throw _scope.Fault(second.Offset, "this is a second expression; to continue the first, end or start the line with an operator"),
    };

    private void Execute(Statement statement, Workspace sum)
    {
        switch (statement)
        {
            case ObjectiveStatement objective:
                AddTo(sum, objective.Value);
                break;
            case LetStatement definition:
                Define(definition, sum);
                break;
            case ParamStatement declaration:
                Array.ForEach(declaration.Parameters, DeclareParameter);
                break;
            case SpinStatement declaration:
                Array.ForEach(declaration.Names, name => _scope.DeclareSpin(name, Declared(name)));
                break;
            default:
                _collector.Prepare(statement)();
                break;
        }
    }

    // The summands of a written-out sum are bound one at a time, so that a million of them are never held at once.
    private void AddTo(Workspace sum, Syntax expression)
    {
        var summands = expression is ChainSyntax { Links: [{ Operator: TokenKind.Plus }, ..] links } ? links : [new Link(TokenKind.Plus, expression)];
        foreach (var (sign, summand) in ParsingAhead.Summands(summands))
        {
            var node = _binder.Bind(summand);
            _scope.Offset = summand.Offset;
            node.AddTo(sum, sign == TokenKind.Minus ? -1 : 1);
        }
    }

    private void Define(LetStatement definition, Workspace sum)
    {
        var name = definition.Name;
        if (name.Indices is [var index, ..])
        {
            throw _scope.Fault(index.Offset, $"let defines a whole list at once, as in let {name.Stem} = [1, 2, 3]");
        }

        var value = _binder.Bind(definition.Value);
        _scope.Define(name, (value as ScalarNode)?.Data() switch
        {
            null => new DefinedNode(_scope, name.Offset, value.ToBracket(sum), sum.Variables, value.IsBoolean),
            Coefficient number => new ConstantNode(_scope, name.Offset, number),
            var list => new ElementNode(_scope, name.Offset, name.Stem, list, []),
        });
    }

    private void DeclareParameter(ParameterSyntax declaration)
    {
        var parameter = new Parameter(Declared(declaration.Name), null, null);
        foreach (var (relation, operand) in declaration.Bounds)
        {
            var bound = _binder.Scalar(operand, "a bound is a number").Number();
            _scope.Offset = operand.Offset;
            parameter = relation == TokenKind.AtLeast ? parameter.AtLeast(bound) : parameter.AtMost(bound);
        }

        _scope.DeclareParameter(declaration.Name, parameter);
    }

    private Symbol Declared(NameSyntax name)
    {
        _misreadings.SawDeclaration(name);
        return new Symbol(name.Stem, _binder.Subscripts(name).Values());
    }
}
