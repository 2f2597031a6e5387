namespace PseudoBoolean;

/// <summary>The witness that a graph is not weakly chordal: a cycle of five or more vertices without a chord.</summary>
/// <param name="Vertices">The vertices, in the cycle's order.</param>
/// <param name="IsAntihole">Whether the cycle is in the graph's complement: then just the neighbours on it are not joined.</param>
public sealed record Hole<TVertex>(IReadOnlyList<TVertex> Vertices, bool IsAntihole);
