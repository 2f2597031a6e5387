using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>A full matrix of 16-bit costs: two vector instructions a block, whatever the multipliers are.</summary>
/// <remarks>
/// A saturating subtraction is max(0, multiplier − cost). The sums saturate too, and a lane that ends at the top may have lost
/// something, so then its rows are summed again in wider lanes. Windows choose their unit to make that rare.
/// </remarks>
internal sealed class DenseKernel : Kernel
{
    /// <summary>The highest multiplier. One more marks an absent pair.</summary>
    public const int TopLevel = ushort.MaxValue - 1;

    private const int RowsAtOnce = 4;

    private readonly ushort[] _costs;
    private readonly int _blocks;

    public DenseKernel(int rows, int columns)
    {
        _blocks = Trial.Padded(columns) / Vector<ushort>.Count;
        _costs = GC.AllocateUninitializedArray<ushort>(rows * Trial.Padded(columns));
        _costs.AsSpan().Fill(ushort.MaxValue);
    }

    public override long Bytes => (long)_costs.Length * sizeof(ushort);

    public override int RowWork => _blocks + 6;

    public override void Add(int row, int column, int cost) => _costs[row * _blocks * Vector<ushort>.Count + column] = (ushort)cost;

    public override void Collect(ReadOnlySpan<int> rows, Trial trial, Span<long> sums)
    {
        var levels = Trial.Vectors(trial.ShortLevels)[.._blocks];
        var costs = Trial.Vectors(_costs);
        var last = rows.Length - 1;
        for (var index = 0; index <= last; index += RowsAtOnce)
        {
            // The last row stands in for those that a final group lacks.
            var (second, third, fourth) = (Math.Min(index + 1, last), Math.Min(index + 2, last), Math.Min(index + 3, last));
            ref var firstRow = ref Row(costs, rows[index]);
            ref var secondRow = ref Row(costs, rows[second]);
            ref var thirdRow = ref Row(costs, rows[third]);
            ref var fourthRow = ref Row(costs, rows[fourth]);
            Vector<ushort> firstSum = default, secondSum = default, thirdSum = default, fourthSum = default;
            for (var block = 0; block < levels.Length; block++)
            {
                var level = levels[block];
                firstSum = Vector.AddSaturate(firstSum, Vector.SubtractSaturate(level, Unsafe.Add(ref firstRow, (uint)block)));
                secondSum = Vector.AddSaturate(secondSum, Vector.SubtractSaturate(level, Unsafe.Add(ref secondRow, (uint)block)));
                thirdSum = Vector.AddSaturate(thirdSum, Vector.SubtractSaturate(level, Unsafe.Add(ref thirdRow, (uint)block)));
                fourthSum = Vector.AddSaturate(fourthSum, Vector.SubtractSaturate(level, Unsafe.Add(ref fourthRow, (uint)block)));
            }

            (sums[index], sums[second]) = Totals(firstSum, secondSum);
            (sums[third], sums[fourth]) = Totals(thirdSum, fourthSum);
            if (Vector.EqualsAny(Vector.Max(Vector.Max(firstSum, secondSum), Vector.Max(thirdSum, fourthSum)), Vector<ushort>.AllBitsSet))
            {
                CollectWide(rows[index..(fourth + 1)], trial, sums[index..]);
            }
        }
    }

    public override void Cover(ReadOnlySpan<int> rows, Trial trial, float[] counts)
    {
        var levels = Trial.Vectors(trial.ShortLevels)[.._blocks];
        var costs = Trial.Vectors(_costs);
        var result = Trial.Vectors(counts);
        for (var block = 0; block < levels.Length; block++)
        {
            var level = levels[block];
            var count = Vector<ushort>.Zero;
            foreach (var row in rows)
            {
                count -= Vector.LessThanOrEqual(costs[row * levels.Length + block], level);
            }

            Vector.Widen(count, out var low, out var high);
            result[2 * block] = Vector.ConvertToSingle(Vector.AsVectorInt32(low));
            result[2 * block + 1] = Vector.ConvertToSingle(Vector.AsVectorInt32(high));
        }
    }

    public override void Cap(int row, float[] caps)
    {
        var costs = Trial.Vectors(_costs).Slice(row * _blocks, _blocks);
        var result = Trial.Vectors(caps);
        for (var block = 0; block < costs.Length; block++)
        {
            Vector.Widen(costs[block], out var low, out var high);
            result[2 * block] = Vector.MinNative(result[2 * block], Vector.ConvertToSingle(Vector.AsVectorInt32(low)));
            result[2 * block + 1] = Vector.MinNative(result[2 * block + 1], Vector.ConvertToSingle(Vector.AsVectorInt32(high)));
        }
    }

    public override int Reach(int row, Trial trial)
    {
        var levels = Trial.Vectors(trial.ShortLevels)[.._blocks];
        var costs = Trial.Vectors(_costs).Slice(row * _blocks, _blocks);
        var count = Vector<ushort>.Zero;
        for (var block = 0; block < levels.Length; block++)
        {
            count -= Vector.LessThan(costs[block], levels[block]);
        }

        return (int)Vector.Sum(Pairs(count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Pairs(Vector<ushort> lanes) =>
        (Vector.AsVectorUInt32(lanes) >> 16) + (Vector.AsVectorUInt32(lanes) & new Vector<uint>(ushort.MaxValue));

    // One sum across lanes serves two rows: the first in the low halves of 64-bit lanes, the second in the high halves.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (long First, long Second) Totals(Vector<ushort> first, Vector<ushort> second)
    {
        var low = Vector.AsVectorUInt64(Pairs(first));
        var high = Vector.AsVectorUInt64(Pairs(second));
        var both = Vector.Sum(Vector.ConditionalSelect(new Vector<ulong>(uint.MaxValue), low + (low >> 32), high + (high << 32)));
        return ((uint)both, (uint)(both >> 32));
    }

    // Slicing checks the whole row once, so that the inner loop need not.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Vector<ushort> Row(Span<Vector<ushort>> costs, int row) => ref MemoryMarshal.GetReference(costs.Slice(row * _blocks, _blocks));

    private void CollectWide(ReadOnlySpan<int> rows, Trial trial, Span<long> sums)
    {
        var levels = Trial.Vectors(trial.ShortLevels)[.._blocks];
        for (var index = 0; index < rows.Length; index++)
        {
            var costs = Trial.Vectors(_costs).Slice(rows[index] * _blocks, _blocks);
            sums[index] = 0;
            for (var block = 0; block < levels.Length; block++)
            {
                sums[index] += Vector.Sum(Pairs(Vector.SubtractSaturate(levels[block], costs[block])));
            }
        }
    }
}
