namespace PseudoBoolean;

/// <summary>Makes the left sides of clauses and of conflicts, of which a file can have millions.</summary>
/// <remarks>Short sums with the same pattern of complements differ only in their variables, so they share their terms.</remarks>
internal static class LiteralSums
{
    private const int LongestShared = 8;

    // By a 1 followed by a bit for each complement. Two threads may both fill an entry.
    private static readonly TermStore?[] Patterns = new TermStore?[2 << LongestShared];

    public static Form Of(params ReadOnlySpan<Literal> literals)
    {
        if (literals.Length > LongestShared)
        {
            return InGeneral(literals);
        }

        var sorted = literals.ToArray();
        sorted.AsSpan().Sort(static (left, right) => Symbol.Compare(left.Variable.Symbol, right.Variable.Symbol));
        var variables = new Variable[sorted.Length];
        var pattern = 1;
        for (var position = 0; position < sorted.Length; position++)
        {
            variables[position] = sorted[position].Variable;
            pattern = 2 * pattern + (sorted[position].IsComplemented ? 1 : 0);
            if (position > 0 && variables[position].Symbol.Equals(variables[position - 1].Symbol))
            {
                return InGeneral(literals);
            }
        }

        return new Form(FlatTerms.InNaturalOrder(variables, Patterns[pattern] ??= TermsOf(sorted), isAggregated: true));
    }

    private static TermStore TermsOf(Literal[] sorted)
    {
        var terms = new TermStore(sorted.Length, sorted.Length);
        for (var position = 0; position < sorted.Length; position++)
        {
            terms.Append(1, [PackedLiteral.Of(position, sorted[position].IsComplemented)]);
        }

        return terms;
    }

    private static Form InGeneral(ReadOnlySpan<Literal> literals)
    {
        var sum = new FormBuilder();
        foreach (var literal in literals)
        {
            sum.Add(1, literal);
        }

        return sum.Finish();
    }
}
