namespace PseudoBoolean;

/// <summary>How mathematics is printed. Text in each notation reads back to the same form.</summary>
public enum Notation
{
    /// <summary><c>9 + 4 y1 - 7 ~y1 ~y3</c></summary>
    Ascii,

    /// <summary><c>9 + 4y₁ − 7ȳ₁ȳ₃</c></summary>
    Unicode,

    /// <summary><c>9 + 4 y_{1} - 7 \bar{y}_{1} \bar{y}_{3}</c></summary>
    Latex,
}
