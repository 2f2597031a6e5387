namespace PseudoBoolean.PlantLocation.Search;

/// <summary>The free sites that the bound opens under given multipliers: the allowed set with the least sum of reduced costs.</summary>
/// <remarks>
/// The places of the count go to the cheapest sites, or stay vacant where that is cheaper still. Without a count there are places
/// for all and a vacancy is free, so the negative ones are chosen. It costs one pass of the kernel and at most one selection.
/// </remarks>
internal sealed class Choice(int siteCount)
{
    private readonly int _rowBits = int.Log2(siteCount) + 1;
    private readonly Amount64[] _keys = new Amount64[siteCount];

    /// <summary>By position in <see cref="Node.FreeRows"/>.</summary>
    public long[] ReducedCosts { get; } = new long[siteCount];

    /// <summary>The first <see cref="Count"/> entries are the chosen rows.</summary>
    public int[] Rows { get; } = new int[siteCount];

    public int Count { get; private set; }

    /// <summary>The dearest that was taken, a site or a vacancy: what opening another site would displace.</summary>
    public long DearestTaken { get; private set; }

    /// <summary>The cheapest that was left, a site or a vacancy: what would replace a chosen site that is closed.</summary>
    public long CheapestLeft { get; private set; }

    /// <summary>Chooses for a node that can meet its count, and returns the sum.</summary>
    public long Make(Node node, Trial trial)
    {
        var (free, freeCount, reducedCosts) = (node.FreeRows, node.FreeCount, ReducedCosts);
        var (fixedCosts, vacancy) = (node.Window.FixedCosts, node.Window.VacancyCost);
        var (rows, keys, rowBits) = (Rows, _keys, _rowBits);
        node.Kernel!.Collect(free, freeCount, trial, reducedCosts);
        var candidates = Reduce(free, freeCount, fixedCosts, vacancy);
        for (var index = 0; index < candidates; index++)
        {
            keys[index] = (reducedCosts[rows[index]] << rowBits) + free[rows[index]];
        }

        Count = Math.Min(candidates, node.Places);
        PartialSort.Select(keys, candidates, Count);
        Amount64 sum = 0, dearest = -Window.Infinite, cheapest = vacancy;
        for (var index = 0; index < Count; index++)
        {
            rows[index] = (int)keys[index].Low & ((1 << rowBits) - 1);
            sum += keys[index] >> rowBits;
            dearest = Amount64.Max(dearest, keys[index] >> rowBits);
        }

        for (var index = Count; index < candidates; index++)
        {
            cheapest = Amount64.Min(cheapest, keys[index] >> rowBits);
        }

        DearestTaken = Count < node.Places ? vacancy : dearest.Low;
        CheapestLeft = cheapest.Low;
        return sum.Low + (node.Places - Count) * vacancy;
    }

    // Turns what the rows collect into reduced costs, and lists in Rows the positions of those that beat a vacancy.
    private int Reduce(int[] free, int freeCount, long[] fixedCosts, long vacancy)
    {
        var (reducedCosts, positions, count) = (ReducedCosts, Rows, 0);
        for (var position = 0; position < freeCount; position++)
        {
            var reducedCost = fixedCosts[free[position]] - reducedCosts[position];
            reducedCosts[position] = reducedCost;
            positions[count] = position;
            count += reducedCost < vacancy ? 1 : 0;
        }

        return count;
    }
}
