namespace PseudoBoolean.PlantLocation;

/// <summary>How large one stage of one formulation is. A figure that does not apply is null.</summary>
/// <param name="Name">The stage, such as <c>P2 reduced</c>.</param>
public sealed record FormulationSize(string Name)
{
    /// <summary>The 0/1 variables.</summary>
    public long? Variables { get; init; }

    /// <summary>The terms of a function. The constant counts unless it is 0.</summary>
    public long? Terms { get; init; }

    /// <summary>The constraints.</summary>
    public long? Rows { get; init; }

    /// <summary>The vertices of a graph.</summary>
    public long? Vertices { get; init; }

    /// <summary>The edges of a graph; null also where counting them would take long.</summary>
    public long? Edges { get; init; }
}
