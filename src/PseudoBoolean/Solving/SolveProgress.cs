namespace PseudoBoolean;

/// <summary>Where a running solve stands, in the model's own sense and units.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(Rational? value, Rational bound) => (Value, Bound) = (value, bound);

    /// <summary>The value of the best assignment so far, or null if there is none yet.</summary>
    public Rational? Value { get; }

    /// <summary>No feasible assignment is better.</summary>
    public Rational Bound { get; }
}
