namespace PseudoBoolean.PlantLocation;

/// <summary>How large one stage of one formulation is. A figure that does not apply is null.</summary>
public sealed class FormulationSize
{
    internal FormulationSize(string name) => Name = name;

    /// <summary>The stage, such as <c>P2 reduced</c>.</summary>
    public string Name { get; }

    /// <summary>The 0/1 variables.</summary>
    public long? VariableCount { get; internal init; }

    /// <summary>The terms of a function. The constant counts unless it is 0.</summary>
    public long? TermCount { get; internal init; }

    /// <summary>The constraints.</summary>
    public long? RowCount { get; internal init; }

    /// <summary>The vertices of a graph.</summary>
    public long? VertexCount { get; internal init; }

    /// <summary>The edges of a graph; null also where counting them would take long.</summary>
    public long? EdgeCount { get; internal init; }
}
