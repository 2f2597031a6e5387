namespace PseudoBoolean.PlantLocation;

/// <summary>A way between two nodes of a <see cref="Network"/>, in both directions.</summary>
/// <param name="From">The index of one end.</param>
/// <param name="To">The index of the other.</param>
/// <param name="Length">At least 0.</param>
public readonly record struct NetworkEdge(int From, int To, Rational Length);
