using Superpower.Model;
using static PseudoBoolean.TokenKind;

namespace PseudoBoolean;

/// <summary>Cuts a text into Superpower's tokens, keeping only the line breaks that end a statement.</summary>
/// <remarks>Superpower's own tokenizer would grow a list of full tokens and copy it, which triples the memory of a long sum.</remarks>
internal sealed class Lexer
{
    private readonly string _text;
    private readonly TokenScanner _scanner;
    private readonly bool _foldsLongSums;
    private readonly List<Lexeme> _tokens = [];

    // For each open bracket, whether it is that of a sum or prod, whose body may start on the next line.
    private readonly Stack<bool> _brackets = [];
    private readonly long _deepest = Limits.Nesting.Value;
    private bool _awaitsMore = true;
    private bool _isDeclaration;
    private StatementBreaks _breaks;
    private LongSums _longSums;

    private Lexer(string text, int start, bool foldsLongSums) => (_text, _scanner, _foldsLongSums) = (text, new TokenScanner(text, start), foldsLongSums);

    public static Token<TokenKind>[] Tokenize(string text) => Tokenize(new Lexer(text, 0, foldsLongSums: true), text.Length);

    /// <summary>The tokens that a <see cref="Summands"/> token stands for.</summary>
    public static Token<TokenKind>[] Unfold(TextSpan stretch) =>
        Tokenize(new Lexer(stretch.Source!, stretch.Position.Absolute, foldsLongSums: false), stretch.Position.Absolute + stretch.Length);

    private static Token<TokenKind>[] Tokenize(Lexer lexer, int end)
    {
        while (lexer._scanner.Position < end && lexer._scanner.SkipBlanks())
        {
            var start = lexer._scanner.Position;
            lexer.Add(lexer._scanner.ReadToken(), start);
        }

        lexer._tokens.Add(new Lexeme(EndOfInput, lexer._tokens is [.., var last] ? last.Start + last.Length : 0, 0));
        var tokens = new Token<TokenKind>[lexer._tokens.Count];
        for (var index = 0; index < tokens.Length; index++)
        {
            // Lines and columns are worked out from the offset when there is something to report.
            var (kind, start, length) = lexer._tokens[index];
            tokens[index] = new Token<TokenKind>(kind, new TextSpan(lexer._text, new Position(start, 1, 1), length));
        }

        return tokens;
    }

    private void Add(TokenKind kind, int start)
    {
        if (_foldsLongSums && _brackets.Count == 0 && !_isDeclaration && !(_awaitsMore && kind is Plus or Minus))
        {
            // A new line replaces the last one as the place where the statement may end.
            _longSums.Follow(_tokens, kind, _scanner.LineBreakBefore is null ? _breaks.PossibleBreak : null);
        }

        if (_scanner.LineBreakBefore is { } end && _brackets.Count == 0 && !_awaitsMore)
        {
            StartLine(kind, end);
        }

        if (kind >= Colon && _brackets.Count == 0)
        {
            FollowStatement(kind);
        }

        _awaitsMore = Vocabulary.IsBinaryOperator(kind) || kind is Semicolon or Colon or Comma;
        if (kind is OpenRound or OpenSquare or OpenBrace or OpenSubscript)
        {
            _brackets.Push(_tokens is [.., { Kind: Sum or Prod }]);
            if (_brackets.Count > _deepest)
            {
                throw Limits.Nesting.Exceeded("the brackets nest too deeply", TextFault.PlaceOf(_text, start));
            }
        }
        else if (kind is CloseRound or CloseSquare or CloseBrace)
        {
            _brackets.TryPop(out _awaitsMore);
        }

        _tokens.Add(new Lexeme(kind, start, _scanner.Position - start));
    }

    // A declaration is never continued by a sign, so that a form with a negative constant can follow it.
    private void StartLine(TokenKind first, int lineBreak)
    {
        if (Vocabulary.IsBinaryOperator(first) && !_isDeclaration)
        {
            _breaks.ContinueLine(first, _tokens.Count, lineBreak);
            return;
        }

        _tokens.Add(new Lexeme(LineBreak, lineBreak, 0));
        _longSums.Interrupt();
        FollowStatement(Semicolon);
    }

    private void FollowStatement(TokenKind kind)
    {
        _isDeclaration = kind is Param or Spin or Int || (_isDeclaration && kind != Semicolon);
        if (kind == Semicolon)
        {
            _breaks.StartStatement();
        }
        else if (kind == Colon)
        {
            _breaks.EndHead(_tokens is [.., var last] ? last.Kind : None);
        }
        else if (Vocabulary.IsRelation(kind) && _breaks.Compare() is var (token, offset))
        {
            _tokens.Insert(token, new Lexeme(LineBreak, offset, 0));
        }
    }
}
