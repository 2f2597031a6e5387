using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Finds the smallest of many distinct keys in linear expected time, which the framework's sort cannot.</summary>
/// <remarks>The partition has no branch on the keys, so random data costs no mispredictions.</remarks>
internal static class PartialSort
{
    private const int ShortRun = 12;

    /// <summary>Moves the <paramref name="count"/> smallest keys to the front, in any order.</summary>
    public static void Select<T>(Span<T> keys, int count)
        where T : IBinaryInteger<T>
    {
        while (count > 0 && count < keys.Length)
        {
            var pivot = Partition(keys);
            if (pivot < count)
            {
                keys = keys[(pivot + 1)..];
                count -= pivot + 1;
            }
            else
            {
                keys = keys[..pivot];
            }
        }
    }

    /// <summary>Moves the <paramref name="count"/> smallest keys to the front, ascending.</summary>
    public static void Sort<T>(Span<T> keys, int count)
        where T : IBinaryInteger<T>
    {
        Select(keys, count);
        Sort(keys[..count]);
    }

    private static void Sort<T>(Span<T> keys)
        where T : IBinaryInteger<T>
    {
        while (keys.Length > ShortRun)
        {
            // Recursing into the shorter side keeps the stack shallow.
            var pivot = Partition(keys);
            var isLeftShorter = pivot < keys.Length / 2;
            Sort(isLeftShorter ? keys[..pivot] : keys[(pivot + 1)..]);
            keys = isLeftShorter ? keys[(pivot + 1)..] : keys[..pivot];
        }

        for (var next = 1; next < keys.Length; next++)
        {
            var key = keys[next];
            var place = next;
            for (; place > 0 && keys[place - 1] > key; place--)
            {
                keys[place] = keys[place - 1];
            }

            keys[place] = key;
        }
    }

    private static int Partition<T>(Span<T> keys)
        where T : IBinaryInteger<T>
    {
        var (early, middle, late) = (keys.Length / 4, keys.Length / 2, keys.Length - 1 - keys.Length / 4);
        var median = keys[early] < keys[middle] == keys[middle] < keys[late] ? middle
            : keys[middle] < keys[early] == keys[early] < keys[late] ? early
            : late;
        var pivot = keys[median];
        keys[median] = keys[^1];
        var smaller = 0;
        for (var index = 0; index < keys.Length - 1; index++)
        {
            var key = keys[index];
            keys[index] = keys[smaller];
            keys[smaller] = key;
            smaller += key < pivot ? 1 : 0;
        }

        keys[^1] = keys[smaller];
        keys[smaller] = pivot;
        return smaller;
    }
}
