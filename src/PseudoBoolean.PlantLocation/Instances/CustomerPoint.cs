namespace PseudoBoolean.PlantLocation;

/// <summary>A customer in the plane.</summary>
/// <param name="X">Its first coordinate.</param>
/// <param name="Y">Its second coordinate.</param>
/// <param name="Demand">How much it takes, at least 0.</param>
public readonly record struct CustomerPoint(Rational X, Rational Y, Rational Demand);
