using System.Numerics;

namespace PseudoBoolean;

/// <summary>Orders in which to eliminate variables. The narrowest is hard to find, and no heuristic wins everywhere.</summary>
internal static class EliminationOrders
{
    /// <summary>The most variables for which a matrix of neighbours is held.</summary>
    public const int MostForLeastFill = 4096;

    /// <summary>As numbered: narrow for bands and for grids given row by row.</summary>
    public static int[] Given(int variableCount) => Indices.UpTo(variableCount);

    /// <summary>The reverse of a breadth-first search from a far variable: leaves first in a tree, a front across a mesh.</summary>
    public static int[] InwardSweep(WholeSum sum, int variableCount)
    {
        var termsOf = Grouping.TermsByLiteral(sum, variableCount, leastDegree: 2);
        var order = Sweep(sum, termsOf, variableCount, Sweep(sum, termsOf, variableCount, 0)[^1]);
        Array.Reverse(order);
        return order;
    }

    /// <summary>Each time the variable whose elimination joins the fewest new pairs; null if a table would be too wide.</summary>
    public static int[]? LeastFill(WholeSum sum, int variableCount, int mostWidth, Dice dice, ref long work)
    {
        var graph = new FillGraph(sum, variableCount, mostWidth);
        var (order, ties) = (new int[variableCount], new int[variableCount]);
        for (var variable = 0; variable < variableCount; variable++)
        {
            ties[variable] = dice.Below(1 << 16);
        }

        var step = 0;
        for (; step < variableCount && graph.Cheapest(ties) is >= 0 and var next; step++)
        {
            graph.Eliminate(order[step] = next);
        }

        work += graph.Work;
        return step == variableCount ? order : null;
    }

    private static int[] Sweep(WholeSum sum, Grouping termsOf, int variableCount, int start)
    {
        var (order, isSeen, count) = (new int[variableCount], new bool[variableCount], 0);
        for (var next = 0; next < variableCount; next++)
        {
            for (; next == count; start = (start + 1) % variableCount)
            {
                See(start);
            }

            for (var literal = 2 * order[next]; literal < 2 * order[next] + 2; literal++)
            {
                foreach (var term in termsOf[literal])
                {
                    foreach (var other in sum.LiteralsOf(term))
                    {
                        See(PackedLiteral.VariableOf(other));
                    }
                }
            }
        }

        return order;

        void See(int variable)
        {
            if (!isSeen[variable])
            {
                isSeen[variable] = true;
                order[count++] = variable;
            }
        }
    }

    // Which variables share a term or a table, as rows of bits.
    private sealed class FillGraph
    {
        private const int Unfit = int.MaxValue;

        private readonly ulong[] _rows;
        private readonly int _words;
        private readonly int _mostWidth;
        private readonly int[] _fill;
        private readonly int[] _around;
        private readonly int[] _scratch;

        public FillGraph(WholeSum sum, int variableCount, int mostWidth)
        {
            (_words, _mostWidth, _fill) = ((variableCount + 63) / 64, mostWidth, new int[variableCount]);
            (_rows, _around, _scratch) = (new ulong[variableCount * _words], new int[variableCount], new int[variableCount]);
            for (var term = 0; term < sum.Count; term++)
            {
                var product = sum.LiteralsOf(term);
                for (var first = 1; first < product.Length; first++)
                {
                    for (var second = 0; second < first; second++)
                    {
                        Join(PackedLiteral.VariableOf(product[first]), PackedLiteral.VariableOf(product[second]));
                    }
                }
            }

            Work = 4L * sum.LiteralCount;
            for (var variable = 0; variable < variableCount; variable++)
            {
                _fill[variable] = FillOf(variable);
            }
        }

        public long Work { get; private set; }

        public int Cheapest(int[] ties)
        {
            var (best, least) = (-1, (long)Unfit << 16);
            for (var variable = 0; variable < _fill.Length; variable++)
            {
                var key = ((long)_fill[variable] << 16) + ties[variable];
                (best, least) = key < least ? (variable, key) : (best, least);
            }

            Work += _fill.Length;
            return best;
        }

        public void Eliminate(int variable)
        {
            var degree = Common(variable, variable, _around);
            for (var first = 0; first < degree; first++)
            {
                _rows[_around[first] * _words + (variable >> 6)] &= ~(1UL << variable);
                for (var second = 0; second < first; second++)
                {
                    Fill(_around[first], _around[second]);
                }
            }

            _fill[variable] = Unfit;
            for (var position = 0; position < degree; position++)
            {
                _fill[_around[position]] = FillOf(_around[position]);
            }
        }

        private void Fill(int one, int other)
        {
            if ((_rows[one * _words + (other >> 6)] >> other & 1) == 0)
            {
                Join(one, other);
                for (var position = Common(one, other, _scratch) - 1; position >= 0; position--)
                {
                    _fill[_scratch[position]] -= _fill[_scratch[position]] == Unfit ? 0 : 1;
                }
            }
        }

        private void Join(int one, int other)
        {
            _rows[one * _words + (other >> 6)] |= 1UL << other;
            _rows[other * _words + (one >> 6)] |= 1UL << one;
        }

        private int FillOf(int variable)
        {
            var degree = Common(variable, variable, _scratch);
            if (degree > _mostWidth)
            {
                return Unfit;
            }

            var joined = 0;
            for (var position = 0; position < degree; position++)
            {
                for (var word = 0; word < _words; word++)
                {
                    joined += BitOperations.PopCount(_rows[variable * _words + word] & _rows[_scratch[position] * _words + word]);
                }
            }

            Work += degree * _words;
            return (degree * (degree - 1) - joined) / 2;
        }

        private int Common(int one, int other, int[] neighbours)
        {
            var count = 0;
            for (var word = 0; word < _words; word++)
            {
                for (var bits = _rows[one * _words + word] & _rows[other * _words + word]; bits != 0; bits &= bits - 1)
                {
                    neighbours[count++] = 64 * word + BitOperations.TrailingZeroCount(bits);
                }
            }

            Work += 10 + _words + 2 * count;
            return count;
        }
    }
}
