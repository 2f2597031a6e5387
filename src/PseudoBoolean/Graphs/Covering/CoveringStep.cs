namespace PseudoBoolean;

/// <summary>One use of a covering rule. Rows and columns have the indices of the problem that the reduction started from.</summary>
/// <param name="Rule">One of the five covering rules.</param>
/// <param name="Subject">The column that is taken or dropped; for <see cref="Rule.ImpliedRow"/>, the row that is dropped.</param>
/// <param name="Cause">The row that forces the column, the column that dominates it, or the row that implies the row; otherwise null.</param>
public sealed record CoveringStep(Rule Rule, int Subject, int? Cause = null)
{
    internal bool TakesColumn => Rule == Rule.FreeColumn || Rule == Rule.ForcedColumn;
}
