using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Savings from a full matrix of machine integers, by one vector loop for each site that is not closed. Thread-safe.</summary>
/// <remarks>Σ max(0, λ − c) is Σ max(λ, c) − Σ c, whose second sum never changes.</remarks>
internal sealed class DenseSavings : ISavings<long>
{
    private readonly long[][] _excesses;
    private readonly long[] _totals;

    /// <param name="costs">The costs.</param>
    /// <param name="most">No multiplier will be greater. It stands in for greater excesses and forbidden pairs, which then save nothing.</param>
    public DenseSavings(ProofCosts costs, long most)
    {
        var customers = costs.Instance.CustomerCount;
        _excesses = Array.ConvertAll(costs.FixedCosts, _ => Enumerable.Repeat(most, customers).ToArray());
        for (var customer = 0; customer < customers; customer++)
        {
            foreach (var (site, excess) in costs.Within(customer, most))
            {
                _excesses[site][customer] = (long)excess;
            }
        }

        _totals = Array.ConvertAll(_excesses, row => row.Sum());
    }

    public void Subtract(long[] multipliers, Mark[] marks, long[] reducedCosts)
    {
        for (var site = 0; site < marks.Length; site++)
        {
            if (marks[site] != Mark.Closed)
            {
                reducedCosts[site] -= SumOfGreater(multipliers, _excesses[site]) - _totals[site];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long SumOfGreater(ReadOnlySpan<long> left, ReadOnlySpan<long> right)
    {
        var leftBlocks = MemoryMarshal.Cast<long, Vector<long>>(left);
        var rightBlocks = MemoryMarshal.Cast<long, Vector<long>>(right)[..leftBlocks.Length];
        var sums = Vector<long>.Zero;
        for (var block = 0; block < leftBlocks.Length; block++)
        {
            sums += Vector.Max(leftBlocks[block], rightBlocks[block]);
        }

        var sum = Vector.Sum(sums);
        for (var index = leftBlocks.Length * Vector<long>.Count; index < left.Length; index++)
        {
            sum += Math.Max(left[index], right[index]);
        }

        return sum;
    }
}
