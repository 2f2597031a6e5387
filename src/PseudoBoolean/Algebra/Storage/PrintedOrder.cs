using System.Numerics;

namespace PseudoBoolean;

/// <summary>Sorts terms as they are printed. Their variables must be numbered in natural order.</summary>
internal static class PrintedOrder
{
    private const int DegreeBits = 12;
    private const int HighDegree = (1 << DegreeBits) - 1;

    // Integer keys do most of the work; only terms with equal keys are compared literal by literal.
    public static void Sort(Span<int> terms, TermStore store, int variableCount)
    {
        var bitsEach = BitOperations.Log2((uint)variableCount) + 1;
        var keys = new ulong[terms.Length];
        var ascending = true;
        for (var position = 0; position < keys.Length; position++)
        {
            keys[position] = KeyOf(store.LiteralsOf(terms[position]), bitsEach);
            ascending &= position == 0 || keys[position - 1] <= keys[position];
        }

        if (!ascending)
        {
            keys.AsSpan().Sort(terms);
        }

        Comparison<int> compare = (left, right) => PackedLiteral.Compare(store.LiteralsOf(left), store.LiteralsOf(right));
        for (var (start, end) = (0, 1); start < keys.Length; end++)
        {
            if (end == keys.Length || keys[end] != keys[start])
            {
                terms[start..end].Sort(compare);
                start = end;
            }
        }
    }

    private static ulong KeyOf(ReadOnlySpan<int> product, int bitsEach)
    {
        var free = 64 - DegreeBits;
        var key = (ulong)Math.Min(product.Length, HighDegree) << free;
        for (var position = 0; position < product.Length && product.Length < HighDegree && free >= bitsEach; position++)
        {
            free -= bitsEach;
            key |= (ulong)PackedLiteral.VariableOf(product[position]) << free;
        }

        return key;
    }
}
