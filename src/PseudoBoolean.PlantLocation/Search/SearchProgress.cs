namespace PseudoBoolean.PlantLocation;

/// <summary>Where a running search stands.</summary>
/// <param name="Value">The cost of the best plan so far, or null if there is none yet.</param>
/// <param name="Bound">No plan costs less. It never falls from one report of a search to the next.</param>
/// <param name="Nodes">How many subproblems have been examined.</param>
public sealed record SearchProgress(Rational? Value, Rational Bound, long Nodes);
