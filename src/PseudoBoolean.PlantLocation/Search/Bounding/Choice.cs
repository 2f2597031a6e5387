namespace PseudoBoolean.PlantLocation.Search;

/// <summary>The free sites that the bound opens under given multipliers: the allowed set with the least sum of reduced costs.</summary>
/// <remarks>
/// The places of the count go to the cheapest sites, or stay vacant where that is cheaper still. Without a count there are places
/// for all and a vacancy is free, so the negative ones are chosen. It costs one pass of the kernel and at most one selection.
/// </remarks>
internal sealed class Choice(int siteCount)
{
    private readonly int _rowBits = int.Log2(siteCount) + 1;
    private readonly long[] _keys = new long[siteCount];
    private readonly int[] _rows = new int[siteCount];
    private int _count;

    /// <summary>By position in <see cref="Node.FreeRows"/>.</summary>
    public long[] ReducedCosts { get; } = new long[siteCount];

    public ReadOnlySpan<int> Rows => _rows.AsSpan(0, _count);

    /// <summary>The dearest that was taken, a site or a vacancy: what opening another site would displace.</summary>
    public long DearestTaken { get; private set; }

    /// <summary>The cheapest that was left, a site or a vacancy: what would replace a chosen site that is closed.</summary>
    public long CheapestLeft { get; private set; }

    /// <summary>Chooses for a node that can meet its count, and returns the sum.</summary>
    public long Make(Node node, Trial trial)
    {
        var free = node.FreeRows;
        var reducedCosts = ReducedCosts.AsSpan(0, free.Length);
        var fixedCosts = node.Window.FixedCosts;
        var vacancy = node.Window.VacancyCost;
        var (keys, rowBits) = (_keys, _rowBits);
        node.Kernel!.Collect(free, trial, reducedCosts);
        var candidates = 0;
        for (var position = 0; position < free.Length; position++)
        {
            var reducedCost = fixedCosts[free[position]] - reducedCosts[position];
            reducedCosts[position] = reducedCost;
            keys[candidates] = (reducedCost << rowBits) + free[position];
            candidates += reducedCost < vacancy ? 1 : 0;
        }

        _count = Math.Min(candidates, node.Places);
        PartialSort.Select(keys.AsSpan(0, candidates), _count);
        var (sum, dearest, cheapest) = (0L, -Window.Infinite, vacancy);
        for (var index = 0; index < _count; index++)
        {
            _rows[index] = (int)keys[index] & ((1 << rowBits) - 1);
            sum += keys[index] >> rowBits;
            dearest = Math.Max(dearest, keys[index] >> rowBits);
        }

        for (var index = _count; index < candidates; index++)
        {
            cheapest = Math.Min(cheapest, keys[index] >> rowBits);
        }

        DearestTaken = _count < node.Places ? vacancy : dearest;
        CheapestLeft = cheapest;
        return sum + (node.Places - _count) * vacancy;
    }
}
