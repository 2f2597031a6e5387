namespace PseudoBoolean;

/// <summary>The proof that some optimum agrees with a set of fixings and ties.</summary>
/// <remarks>From any point, the move whose condition holds leads to a point that agrees and is no worse.</remarks>
/// <param name="Sense">What better means.</param>
/// <param name="Conclusion">The fixings and ties.</param>
/// <param name="Moves">A point that meets no move's condition must agree already.</param>
internal sealed record Persistency(Sense Sense, Substitution Conclusion, IReadOnlyList<Persistency.Move> Moves)
{
    /// <summary>Where a literal is 1 (everywhere, if there is none), some variables are changed at once.</summary>
    /// <param name="Condition">The literal.</param>
    /// <param name="Changes">A constant or a literal for each variable that changes.</param>
    /// <param name="Gain">How much better the function gets, as terms of which none is negative.</param>
    internal sealed record Move(Literal? Condition, Substitution Changes, Form Gain);
}
