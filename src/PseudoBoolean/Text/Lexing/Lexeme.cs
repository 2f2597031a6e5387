namespace PseudoBoolean;

/// <summary>A token before it is handed to Superpower, whose own are three times the size.</summary>
internal readonly record struct Lexeme(TokenKind Kind, int Start, int Length);
