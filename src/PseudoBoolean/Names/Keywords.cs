using static PseudoBoolean.TokenKind;

namespace PseudoBoolean;

/// <summary>The words that are names only in quotes.</summary>
internal static class Keywords
{
    public static bool Contains(ReadOnlySpan<char> word) => KindOf(word) != None;

    public static TokenKind KindOf(ReadOnlySpan<char> word) => word switch
    {
        "sum" => Sum,
        "prod" => Prod,
        "in" => In,
        "where" => Where,
        "let" => Let,
        "param" => Param,
        "spin" => Spin,
        "int" => Int,
        "for" => For,
        "mod" => Mod,
        "abs" => Abs,
        "min" => Min,
        "max" => Max,
        "and" => And,
        "or" => Or,
        "xor" => Xor,
        "not" => Not,
        _ => None,
    };
}
