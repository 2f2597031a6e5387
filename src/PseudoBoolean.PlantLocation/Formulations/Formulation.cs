namespace PseudoBoolean.PlantLocation;

/// <summary>The formulations of Dearing, Hammer and Simeone (1987), in the report's order.</summary>
public enum Formulation
{
    /// <summary>Minimise the pseudo-Boolean function F.</summary>
    P1,

    /// <summary>Minimise F′, which has the transport costs in complements, after reduction (4).</summary>
    Hammer,

    /// <summary>The set covering problem of F′.</summary>
    P2,

    /// <summary>Kolen's set covering problem, in which customers share no rows.</summary>
    Kolen,

    /// <summary>Weighted domination on a bipartite graph.</summary>
    Domination,

    /// <summary>Maximise the posiform G = −F.</summary>
    P3,

    /// <summary>Weighted vertex packing on the plant location graph.</summary>
    P4,

    /// <summary>The strong integer program.</summary>
    P5,
}
