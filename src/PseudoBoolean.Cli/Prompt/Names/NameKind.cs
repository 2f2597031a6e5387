namespace PseudoBoolean.Cli;

/// <summary>What a name of the prompt stands for.</summary>
internal enum NameKind
{
    /// <summary>A function, which can stand inside an expression.</summary>
    Function,

    /// <summary>A function with constraints or with <c>max:</c>, which an expression would lose.</summary>
    Model,

    /// <summary>A plant location instance.</summary>
    Instance,

    /// <summary>A parameter, a spin, an integer or a list.</summary>
    Declared,
}
