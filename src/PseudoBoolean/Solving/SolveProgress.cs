namespace PseudoBoolean;

/// <summary>Where a running solve stands, in the model's own sense and units.</summary>
/// <param name="Value">The value of the best assignment so far, or null if there is none yet.</param>
/// <param name="Bound">No feasible assignment is better.</param>
public sealed record SolveProgress(Rational? Value, Rational Bound);
