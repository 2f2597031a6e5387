namespace PseudoBoolean;

/// <summary>Which way an objective is optimised.</summary>
public enum Sense
{
    /// <summary><c>min:</c></summary>
    Minimize,

    /// <summary><c>max:</c></summary>
    Maximize,
}
