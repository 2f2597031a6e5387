namespace PseudoBoolean.PlantLocation;

/// <summary>A site in a <see cref="Network"/>.</summary>
/// <param name="Node">The index of its node.</param>
/// <param name="FixedCost">What it costs to open.</param>
public readonly record struct SiteNode(int Node, Rational FixedCost);
