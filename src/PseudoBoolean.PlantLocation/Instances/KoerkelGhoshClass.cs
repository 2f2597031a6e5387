namespace PseudoBoolean.PlantLocation;

/// <summary>The range of the fixed costs in a Körkel–Ghosh instance. Lower ones open more sites.</summary>
public enum KoerkelGhoshClass
{
    /// <summary>From 100 to 200.</summary>
    A,

    /// <summary>From 1,000 to 2,000.</summary>
    B,

    /// <summary>From 10,000 to 20,000.</summary>
    C,
}
