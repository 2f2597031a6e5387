namespace PseudoBoolean.PlantLocation;

/// <summary>A site in the plane.</summary>
/// <param name="X">Its first coordinate.</param>
/// <param name="Y">Its second coordinate.</param>
/// <param name="FixedCost">What it costs to open.</param>
public readonly record struct SitePoint(Rational X, Rational Y, Rational FixedCost);
