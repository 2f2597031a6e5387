using Superpower;
using Superpower.Model;
using static PseudoBoolean.Combinators;
using static PseudoBoolean.ExpressionGrammar;
using Kind = PseudoBoolean.TokenKind;
using Parser = Superpower.TokenListParser<PseudoBoolean.TokenKind, PseudoBoolean.Statement>;
using Token = Superpower.Parsers.Token;

namespace PseudoBoolean;

/// <summary>The statements of grammar/pbool.ebnf, a field for each production.</summary>
internal static class StatementGrammar
{
    private static readonly Parser Let =
        from keyword in Token.EqualTo(Kind.Let)
        from name in DeclaredName
        from sign in Expect(Kind.Equal, "'='")
        from value in ExpressionGrammar.Expression
        select (Statement)new LetStatement(keyword.Offset(), name, value);

    private static readonly TokenListParser<Kind, Link> Bound =
        from relation in Token.Matching<Kind>(Vocabulary.IsRelation, "bound")
        from value in relation.Kind is Kind.AtLeast or Kind.AtMost ? Sum : throw relation.Unexpected("'>=' or '<='")
        select new Link(relation.Kind, value);

    private static readonly TokenListParser<Kind, ParameterSyntax> Parameter =
        from start in Next()
        from first in Sum
        from bounds in Bound.Many()
        select (first, bounds) switch
        {
            (_, [{ Operator: Kind.AtMost, Operand: NameSyntax name }, { Operator: Kind.AtMost } upper]) => new ParameterSyntax(name, [new Link(Kind.AtLeast, first), upper]),
            (NameSyntax name, _) => new ParameterSyntax(name, bounds),
            _ => throw start.Fault("expected a parameter with any bounds, such as M, M >= 18 or 0 <= M <= 5"),
        };

    private static readonly Parser Param =
        from keyword in Token.EqualTo(Kind.Param)
        from parameters in Parameter.AtLeastOnceDelimitedBy(Token.EqualTo(Kind.Comma))
        select (Statement)new ParamStatement(keyword.Offset(), parameters);

    private static readonly Parser Spin =
        from keyword in Token.EqualTo(Kind.Spin)
        from names in DeclaredName.AtLeastOnceDelimitedBy(Token.EqualTo(Kind.Comma))
        select (Statement)new SpinStatement(keyword.Offset(), names);

    private static readonly Parser Objective =
        from start in Next()
        from sense in Token.EqualTo(Kind.Min).Or(Token.EqualTo(Kind.Max)).Then(sense => Token.EqualTo(Kind.Colon).Value(sense.Kind)).Try().OptionalOrDefault()
        from value in ExpressionGrammar.Expression
        select (Statement)new ObjectiveStatement(start.Offset(), sense, value);

    private static readonly Parser Statement = ByNextToken(next => next.Kind switch
    {
        Kind.Let => Let,
        Kind.Param => Param,
        Kind.Spin => Spin,
        Kind.Int or Kind.For => throw next.Fault($"'{next.ToStringValue()}' is not supported yet; as a name it needs double quotes"),
        _ => Objective,
    });

    public static List<Statement> ParseInput(Token<Kind>[] tokens)
    {
        var statements = new List<Statement>();
        for (var input = new TokenList<Kind>(tokens); input.Peek().Kind != Kind.EndOfInput;)
        {
            if (input.Peek().Kind is Kind.Semicolon or Kind.LineBreak)
            {
                input = input.ConsumeToken().Remainder;
                continue;
            }

            var statement = Statement(input);
            statements.Add(statement.Value);
            input = statement.Remainder;
            if (input.Peek() is { Kind: not (Kind.Semicolon or Kind.LineBreak or Kind.EndOfInput) } stray)
            {
                throw Stray(stray);
            }
        }

        return statements;
    }

    public static Syntax ParseExpression(Token<Kind>[] tokens)
    {
        var expression = ExpressionGrammar.Expression(new TokenList<Kind>(tokens));
        return expression.Remainder.Peek() is { Kind: not Kind.EndOfInput } stray ? throw Stray(stray) : expression.Value;
    }

    private static TokenListParser<Kind, Token<Kind>> Next() => input => TokenListParserResult.Value(input.Peek(), input, input);

    private static InputException Stray(Token<Kind> token) => token.Kind switch
    {
        Kind.CloseRound or Kind.CloseSquare or Kind.CloseBrace => token.Fault($"this '{token.ToStringValue()}' closes nothing"),
        Kind.OpenSquare or Kind.OpenSubscript => token.Fault("only a name takes an index; round brackets group"),
        _ => token.Unexpected("an operator or the end of the statement", token.Kind switch
        {
            Kind.Comma => "; numbers take a decimal point and no thousands separator",
            Kind.Colon => "; an objective starts with 'min:' or 'max:', and constraints are not supported yet",
            _ => "",
        }),
    };
}
