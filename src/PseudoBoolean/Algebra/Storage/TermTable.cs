using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean;

/// <summary>A store that adds like terms, through an open-addressing index over its products.</summary>
/// <remarks>
/// Terms are appended unseen and settled in batches: one tight loop lets the processor overlap its cache misses,
/// which it cannot do between the steps of a parser. A batch is as large as what is settled, so memory stays
/// within twice the result. Terms keep the order of their first appearance; no hash decides an order.
/// </remarks>
internal sealed class TermTable : TermStore
{
    private const int LeastBatch = 4096;
    private const int Lookahead = 32;

    // A slot holds a hash above a term's index plus 1. The hash's top bits choose the slot, so growing writes in order.
    private ulong[] _slots = [];
    private int _settled;
    private int _dueAtTerms = LeastBatch;
    private long _dueAtLiterals = 64 * LeastBatch;

    /// <summary>Told of each merge, with the index of the term that stays and both coefficients.</summary>
    public Action<int, Coefficient, Coefficient>? OnMerge { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SettleIfDue()
    {
        if (Count >= _dueAtTerms || LiteralCount >= _dueAtLiterals)
        {
            Settle();
        }
    }

    /// <summary>Adds like terms. A term that cancels stays, with the coefficient 0, so that settled indices never change.</summary>
    public void Settle()
    {
        if (_settled == Count)
        {
            return;
        }

        Resize(Count);
        Span<ulong> hashes = stackalloc ulong[Lookahead];
        var kept = _settled;
        for (var first = _settled; first < Count; first += Lookahead)
        {
            var batch = hashes[..Math.Min(Lookahead, Count - first)];
            HashAhead(first, batch);
            kept = Merge(first, batch, kept);
        }

        Truncate(kept);
        _settled = kept;
        CheckLimits();
        _dueAtTerms = (int)Math.Min(2L * kept, Limits.Terms.Value) + LeastBatch;
        _dueAtLiterals = Math.Min(2L * LiteralCount, Limits.Literals.Value) + 64 * LeastBatch;
    }

    /// <summary>The index of a product among the settled terms, or −1.</summary>
    public int IndexOf(ReadOnlySpan<int> product) => _settled == 0 ? -1 : Math.Max(-1, Find(HashOf(product), product));

    /// <summary>Settles, and removes the terms that are 0. Indices change, so the table is for reading only from here on.</summary>
    public void Close()
    {
        Settle();
        _slots = [];
        RemoveZeros();
        _settled = Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HashOf(ReadOnlySpan<int> product)
    {
        var hash = 0x2545F4914F6CDD1DUL + (ulong)product.Length;
        for (var position = 0; position < product.Length; position += 2)
        {
            var pair = ((ulong)product[position] << 32) | (uint)product[Math.Min(position + 1, product.Length - 1)];
            hash = (hash ^ pair) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 32;
        }

        return (uint)((hash * 0xD6E8FEB86659FD93) >> 32);
    }

    // Reading each slot here, where nothing waits for it, is a portable prefetch.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HashAhead(int first, Span<ulong> hashes)
    {
        for (var offset = 0; offset < hashes.Length; offset++)
        {
            hashes[offset] = HashOf(LiteralsOf(first + offset));
        }

        var slots = _slots;
        foreach (ref var hash in hashes)
        {
            hash |= slots[(int)((hash * (ulong)slots.Length) >> 32)] << 32;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Merge(int first, ReadOnlySpan<ulong> hashes, int kept)
    {
        for (var offset = 0; offset < hashes.Length; offset++)
        {
            var term = first + offset;
            var product = LiteralsOf(term);
            var found = Find((uint)hashes[offset], product);
            if (found < 0)
            {
                MoveDown(term, product, kept++);
                _slots[~found] = (hashes[offset] << 32) | (uint)kept;
            }
            else
            {
                OnMerge?.Invoke(found, CoefficientOf(found), CoefficientOf(term));
                SetCoefficient(found, CoefficientOf(found) + CoefficientOf(term));
            }
        }

        return kept;
    }

    // The term's index, or the complement of the free slot where it belongs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(uint hash, ReadOnlySpan<int> product)
    {
        var slots = _slots;
        for (var slot = (int)((hash * (ulong)slots.Length) >> 32); ; slot = (slot + 1) & (slots.Length - 1))
        {
            var entry = slots[slot];
            if (entry == 0)
            {
                return ~slot;
            }

            if ((uint)(entry >> 32) == hash && product.SequenceEqual(LiteralsOf((int)entry - 1)))
            {
                return (int)entry - 1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resize(int terms)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)terms + (uint)terms / 2 + 1);
        if (size <= _slots.Length)
        {
            return;
        }

        var slots = new ulong[size];
        foreach (var entry in _slots)
        {
            if (entry != 0)
            {
                var slot = (int)(((entry >> 32) * (ulong)size) >> 32);
                while (slots[slot] != 0)
                {
                    slot = (slot + 1) & (size - 1);
                }

                slots[slot] = entry;
            }
        }

        _slots = slots;
    }
}
