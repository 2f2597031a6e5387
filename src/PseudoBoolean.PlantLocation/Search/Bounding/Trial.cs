using System.Numerics;
using System.Runtime.InteropServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>One thread's multipliers under test, rounded down to whole levels in both widths that the kernels read.</summary>
internal sealed class Trial(int customerCount)
{
    /// <summary>The multipliers before rounding, one a column.</summary>
    public float[] Values { get; } = new float[Padded(customerCount)];

    public int[] Levels { get; } = new int[Padded(customerCount)];

    /// <summary>The low 16 bits of <see cref="Levels"/>.</summary>
    public ushort[] ShortLevels { get; } = new ushort[Padded(customerCount)];

    /// <summary>Arrays are filled up with zeros to whole vectors, so that no loop needs a tail.</summary>
    public static int Padded(int count) => (count + Vector<ushort>.Count - 1) / Vector<ushort>.Count * Vector<ushort>.Count;

    public static Span<Vector<T>> Vectors<T>(T[] values)
        where T : struct => MemoryMarshal.Cast<T, Vector<T>>(values.AsSpan());

    /// <summary>Rounds the first values, a padded number of them, and returns the sum of their levels.</summary>
    public long Round(int width)
    {
        var shortLevels = Vectors(ShortLevels)[..(width / Vector<ushort>.Count)];
        var values = Vectors(Values);
        var levels = Vectors(Levels);
        var sum = Vector<ulong>.Zero;
        for (var block = 0; block < shortLevels.Length; block++)
        {
            var low = Vector.ConvertToInt32Native(values[2 * block]);
            var high = Vector.ConvertToInt32Native(values[2 * block + 1]);
            levels[2 * block] = low;
            levels[2 * block + 1] = high;
            shortLevels[block] = Vector.Narrow(Vector.AsVectorUInt32(low), Vector.AsVectorUInt32(high));
            var pairs = Vector.AsVectorUInt64(low + high);
            sum += (pairs >> 32) + (pairs & new Vector<ulong>(uint.MaxValue));
        }

        return (long)Vector.Sum(sum);
    }
}
