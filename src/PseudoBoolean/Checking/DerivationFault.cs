namespace PseudoBoolean;

/// <summary>Why a derivation was refused.</summary>
/// <param name="Step">The first step that does not hold, or null if the steps hold and do not lead to the result.</param>
/// <param name="Cause">What is wrong.</param>
public sealed record DerivationFault(DerivationStep? Step, string Cause);
