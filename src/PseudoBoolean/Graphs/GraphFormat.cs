namespace PseudoBoolean;

/// <summary>A file format for graphs with weighted vertices.</summary>
public enum GraphFormat
{
    /// <summary>Graphviz's DOT.</summary>
    Dot,

    /// <summary>GraphML, with a label and an exact weight on each vertex.</summary>
    GraphML,

    /// <summary>DIMACS, with weights scaled to integers.</summary>
    Dimacs,
}
