namespace PseudoBoolean;

/// <summary>A column of a covering problem.</summary>
/// <param name="Variable">What is 1 when the column is taken.</param>
/// <param name="Cost">What taking it costs, which is never negative.</param>
public sealed record CoveringColumn(Variable Variable, Coefficient Cost);
