namespace PseudoBoolean;

/// <summary>One use of a covering rule. Rows and columns have the indices of the problem that the reduction started from.</summary>
public sealed class CoveringStep
{
    /// <summary>A step that is claimed to hold, for <see cref="CoveringReduction.FindFault"/> to check.</summary>
    public CoveringStep(Rule rule, int subject, int? witness = null) => (Rule, Subject, Witness) = (rule, subject, witness);

    /// <summary>One of the five covering rules.</summary>
    public Rule Rule { get; }

    /// <summary>The column that is taken or dropped; for <see cref="Rule.ImpliedRow"/>, the row that is dropped.</summary>
    public int Subject { get; }

    /// <summary>The row that forces the column, the column that dominates it, or the row that implies the row; otherwise null.</summary>
    public int? Witness { get; }

    internal bool TakesColumn => Rule == Rule.FreeColumn || Rule == Rule.ForcedColumn;
}
