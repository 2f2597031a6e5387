using Superpower.Model;
using static PseudoBoolean.TokenKind;

namespace PseudoBoolean;

/// <summary>Cuts a text into Superpower's tokens, keeping only the line breaks that end a statement.</summary>
/// <remarks>Superpower's own tokenizer would grow a list of full tokens and copy it, which triples the memory of a long sum.</remarks>
internal sealed class Lexer
{
    private readonly string _text;
    private readonly bool _foldsLongSums;
    private readonly List<Lexeme> _tokens = [];

    // For each open bracket, whether it is that of a sum or prod, whose body may start on the next line.
    private readonly Stack<bool> _brackets = [];
    private readonly long _deepest = Limits.Nesting.Value;
    private int _position;
    private int? _lineBreak;
    private bool _awaitsMore = true;
    private bool _isDeclaration;
    private StatementBreaks _breaks;
    private LongSums _longSums;

    private Lexer(string text, int start, bool foldsLongSums) => (_text, _position, _foldsLongSums) = (text, start, foldsLongSums);

    public static Token<TokenKind>[] Tokenize(string text) => Tokenize(new Lexer(text, 0, foldsLongSums: true), text.Length);

    /// <summary>The tokens that a <see cref="Summands"/> token stands for.</summary>
    public static Token<TokenKind>[] Unfold(TextSpan stretch) =>
        Tokenize(new Lexer(stretch.Source!, stretch.Position.Absolute, foldsLongSums: false), stretch.Position.Absolute + stretch.Length);

    private static Token<TokenKind>[] Tokenize(Lexer lexer, int end)
    {
        while (lexer._position < end && lexer.SkipBlanks())
        {
            var start = lexer._position;
            lexer.Add(lexer.ReadToken(), start);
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

    private bool SkipBlanks()
    {
        while (_position < _text.Length)
        {
            var letter = _text[_position];
            if (letter is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029')
            {
                _lineBreak ??= _position;
            }
            else if (letter == '#')
            {
                var length = _text.AsSpan(_position).IndexOfAny("\n\r\u0085\u2028\u2029");
                _position = length < 0 ? _text.Length - 1 : _position + length - 1;
            }
            else if (letter == '\\' && SpacingLength() is > 0 and var length)
            {
                _position += length - 1;
            }
            else if (!char.IsWhiteSpace(letter) && letter is not ('\u200B' or '\u2060' or '\uFEFF'))
            {
                return true;
            }

            _position++;
        }

        return false;
    }

    private int SpacingLength() => _text.AsSpan(_position) is [_, ',' or ';' or ':' or '!' or ' ' or '\\', ..] ? 2
        : NameReader.CommandAt(_text, _position) is var command && Vocabulary.IsSpacingCommand(command) ? 1 + command.Length
        : 0;

    private void Add(TokenKind kind, int start)
    {
        if (_foldsLongSums && _brackets.Count == 0 && !_isDeclaration && !(_awaitsMore && kind is Plus or Minus))
        {
            // A new line replaces the last one as the place where the statement may end.
            _longSums.Follow(_tokens, kind, _lineBreak is null ? _breaks.PossibleBreak : null);
        }

        if (_lineBreak is { } end && _brackets.Count == 0 && !_awaitsMore)
        {
            StartLine(kind, end);
        }

        if (kind >= Colon && _brackets.Count == 0)
        {
            FollowStatement(kind);
        }

        _lineBreak = null;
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

        _tokens.Add(new Lexeme(kind, start, _position - start));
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

    private TokenKind ReadToken()
    {
        var rest = _text.AsSpan(_position);
        if (rest is [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..])
        {
            return Take(Number, CountNumber(rest));
        }

        if (CountPlainName(rest) is > 0 and var plain)
        {
            return Take(Vocabulary.OfWord(rest[..plain]) is not None and var keyword ? keyword : Name, plain);
        }

        if (Vocabulary.SignAt(rest) is (not None and var sign, var length))
        {
            return Take(sign, length);
        }

        if (NameReader.Read(_text, _position) is var (kind, stem, end))
        {
            return Take(kind == Name && Vocabulary.OfWord(stem) is not None and var keyword ? keyword : kind, end - _position);
        }

        return rest[0] == '\\' ? ReadCommand(rest) : CountRaised(rest) is > 0 and var raised ? Take(Superscript, raised) : throw Unexpected(rest);
    }

    // The common case, ASCII letters and digits, without building the name.
    private static int CountPlainName(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiLetter(text[count]))
        {
            count++;
        }

        count = count == 0 ? 0 : SkipDigits(text, count);
        return count < text.Length && (text[count] == '_' || !char.IsAscii(text[count])) ? 0 : count;
    }

    private static int CountRaised(ReadOnlySpan<char> text)
    {
        var sign = text[0] == '⁻' ? 1 : 0;
        var count = sign;
        while (count < text.Length && Vocabulary.RaisedDigit(text[count]) >= 0)
        {
            count++;
        }

        return count == sign ? 0 : count;
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int from)
    {
        while (from < text.Length && char.IsAsciiDigit(text[from]))
        {
            from++;
        }

        return from;
    }

    private int CountNumber(ReadOnlySpan<char> text)
    {
        if (text[0] == '.' && _position > 0 && (char.IsLetterOrDigit(_text[_position - 1]) || _text[_position - 1] is ')' or ']' or '.'))
        {
            throw Unexpected(text);
        }

        var count = SkipDigits(text, 0);
        count = text[count..] is ['.'] or ['.', not '.', ..] ? SkipDigits(text, count + 1) : count;
        return text[count..] switch
        {
            ['e' or 'E', >= '0' and <= '9', ..] => SkipDigits(text, count + 1),
            ['e' or 'E', '+' or '-' or '−', >= '0' and <= '9', ..] => SkipDigits(text, count + 2),
            _ => count,
        };
    }

    private TokenKind ReadCommand(ReadOnlySpan<char> text)
    {
        const string Operator = @"\operatorname{";
        if (text.StartsWith(Operator) && text.IndexOf('}') is > 0 and var end && Vocabulary.OfWord(text[Operator.Length..end]) is not None and var keyword)
        {
            return Take(keyword, end + 1);
        }

        var command = NameReader.CommandAt(_text, _position);
        var hint = command is "sum" or "prod" ? $"; write {command}(i in 1..n)" : "";
        return Vocabulary.OfCommand(command) is not None and var kind
            ? Take(kind, 1 + command.Length)
            : throw TextFault.At(_text, _position, $"{TextFault.Quote(text[..(1 + command.Length)])} is not a LaTeX command that can be read here{hint}");
    }

    private TokenKind Take(TokenKind kind, int length)
    {
        _position += length;
        return kind;
    }

    private InputException Unexpected(ReadOnlySpan<char> text)
    {
        System.Text.Rune.DecodeFromUtf16(text, out var rune, out _);
        var shown = rune.Value is > ' ' and < 127 ? $"'{rune}'"
            : QuotedText.IsUnprintable(_text, _position) ? $"U+{rune.Value:X4}"
            : $"'{rune}' (U+{rune.Value:X4})";
        return TextFault.At(_text, _position, $"unexpected character {shown}{Vocabulary.HintFor(text[0])}");
    }
}
