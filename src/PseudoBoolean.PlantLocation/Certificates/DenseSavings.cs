using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Savings from a full matrix of machine integers, by one vector loop for each site that is not closed.</summary>
internal sealed class DenseSavings : ISavings<long>
{
    private readonly long[][] _excesses;
    private readonly long[] _padded;

    /// <param name="costs">The costs.</param>
    /// <param name="most">No multiplier will be greater. It stands in for greater excesses and forbidden pairs, which then save nothing.</param>
    public DenseSavings(ProofCosts costs, long most)
    {
        var customers = costs.Instance.CustomerCount;
        _padded = new long[(customers + Vector<long>.Count - 1) / Vector<long>.Count * Vector<long>.Count];
        _excesses = Array.ConvertAll(costs.FixedCosts, _ => Enumerable.Repeat(most, _padded.Length).ToArray());
        for (var customer = 0; customer < customers; customer++)
        {
            foreach (var (site, excess) in costs.Within(customer, most))
            {
                _excesses[site][customer] = (long)excess;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Subtract(long[] multipliers, Mark[] marks, long[] reducedCosts)
    {
        multipliers.CopyTo(_padded, 0);
        var prices = MemoryMarshal.Cast<long, Vector<long>>(_padded.AsSpan());
        for (var site = 0; site < marks.Length; site++)
        {
            if (marks[site] != Mark.Closed)
            {
                var excesses = MemoryMarshal.Cast<long, Vector<long>>(_excesses[site].AsSpan())[..prices.Length];
                var sum = Vector<long>.Zero;
                for (var block = 0; block < prices.Length; block++)
                {
                    var saving = prices[block] - excesses[block];
                    sum += saving & Vector.GreaterThan(saving, Vector<long>.Zero);
                }

                reducedCosts[site] -= Vector.Sum(sum);
            }
        }
    }
}
