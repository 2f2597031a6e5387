namespace PseudoBoolean.PlantLocation;

/// <summary>A customer in a <see cref="Network"/>.</summary>
/// <param name="Node">The index of its node.</param>
/// <param name="Demand">How much it takes, at least 0.</param>
public readonly record struct CustomerNode(int Node, Rational Demand);
