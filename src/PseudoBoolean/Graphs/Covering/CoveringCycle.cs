namespace PseudoBoolean;

/// <summary>The witness that a matrix is not totally balanced: three or more rows and as many columns that form one cycle.</summary>
/// <param name="Rows">Row k has, of these columns, just column k and the next, and the last row wraps round.</param>
/// <param name="Columns">The columns, in the cycle's order.</param>
public sealed record CoveringCycle(IReadOnlyList<int> Rows, IReadOnlyList<int> Columns);
