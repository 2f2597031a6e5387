namespace PseudoBoolean;

/// <summary>Why a derivation was refused.</summary>
public sealed class DerivationFault
{
    internal DerivationFault(DerivationStep? step, string cause) => (Step, Cause) = (step, cause);

    /// <summary>The first step that does not hold, or null if the steps hold and do not lead to the result.</summary>
    public DerivationStep? Step { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>The step, if any, and the cause.</summary>
    public override string ToString() => Step is null ? Cause : $"{Step}: {Cause}";
}
