using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Each customer's allowed sites from the cheapest up, sorted only as far as anyone has looked.</summary>
/// <remarks>
/// Bounds and local search stop at a customer's first few open sites, so most of a large matrix is never stored. A link is one
/// integer, the scaled cost above the site's index, so links are distinct and a longer chain begins with the shorter one.
/// Extending a chain costs a pass over its customer's costs. Thread-safe: a chain is replaced, never changed.
/// </remarks>
internal sealed class Chains<T>
    where T : struct, IBinaryInteger<T>
{
    private const int ShortestChain = 24;
    private const int Growth = 2;

    // Past this many links in all, a longer chain is worked out again each time it is wanted.
    private const long MostStoredLinks = 80_000_000;

    private const long FewestPairsForThreads = 4_000_000;

    private readonly CostTable _table;
    private readonly int _siteBits;
    private readonly T[][] _links;
    private readonly int[] _lengths;
    private readonly T[] _dearest;
    private long _storedLinks;

    public Chains(CostTable table, int threads)
    {
        _table = table;
        _siteBits = int.Log2(table.SiteCount) + 1;
        _links = new T[table.CustomerCount][];
        _lengths = new int[table.CustomerCount];
        _dearest = new T[table.CustomerCount];
        if (threads > 1 && (long)table.SiteCount * table.CustomerCount >= FewestPairsForThreads)
        {
            Parallel.For(0, table.CustomerCount, new ParallelOptions { MaxDegreeOfParallelism = threads }, Start);
            return;
        }

        for (var customer = 0; customer < table.CustomerCount; customer++)
        {
            Start(customer);
        }
    }

    /// <summary>How many sites may serve a customer.</summary>
    public int Length(int customer) => _lengths[customer];

    /// <summary>A customer's least allowed cost, or 0 if it has none.</summary>
    public T Cheapest(int customer) => _lengths[customer] == 0 ? T.Zero : _links[customer][0] >> _siteBits;

    /// <summary>A customer's greatest allowed cost, or 0 if it has none.</summary>
    public T Dearest(int customer) => _dearest[customer];

    public Walk Of(int customer) => new(this, customer);

    /// <summary>Lists the customers that a site would serve for less than their limits, and returns how many there are.</summary>
    public int Undercut(int site, ReadOnlySpan<T> limits, Span<long> buffer, Span<int> customers)
    {
        var row = _table.FitsInt64 ? _table.Row(site, buffer) : [];
        var count = 0;
        for (var customer = 0; customer < limits.Length; customer++)
        {
            var isCheaper = row.IsEmpty
                ? _table.ScaledCost(site, customer) is { } cost && T.CreateChecked(cost) < limits[customer]
                : row[customer] != CostTable.Forbidden && T.CreateTruncating(row[customer]) < limits[customer];
            customers[count] = customer;
            count += isCheaper ? 1 : 0;
        }

        return count;
    }

    private void Start(int customer)
    {
        var buffer = ArrayPool<T>.Shared.Rent(_table.SiteCount);
        var links = ReadLinks(customer, buffer);
        var dearest = links.IsEmpty ? T.Zero : links[0];
        foreach (var link in links)
        {
            dearest = T.Max(dearest, link);
        }

        _lengths[customer] = links.Length;
        _dearest[customer] = dearest >> _siteBits;
        _links[customer] = Shortest(links, Math.Max(ShortestChain, 2 * (int)Math.Sqrt(links.Length)));
        ArrayPool<T>.Shared.Return(buffer);
    }

    private T[] Extend(int customer, int known)
    {
        var buffer = ArrayPool<T>.Shared.Rent(_table.SiteCount);
        var links = Shortest(ReadLinks(customer, buffer), Growth * known);
        ArrayPool<T>.Shared.Return(buffer);
        if (Interlocked.Add(ref _storedLinks, links.Length - known) <= MostStoredLinks)
        {
            Volatile.Write(ref _links[customer], links);
        }

        return links;
    }

    private static T[] Shortest(Span<T> links, int count)
    {
        // A short remainder is not worth another pass later.
        count = count + count / 2 >= links.Length ? links.Length : count;
        PartialSort.Sort(links, count);
        return links[..count].ToArray();
    }

    private Span<T> ReadLinks(int customer, Span<T> links)
    {
        var count = 0;
        if (_table.FitsInt64)
        {
            var column = ArrayPool<long>.Shared.Rent(_table.SiteCount);
            _table.Column(customer, column);
            for (var site = 0; site < _table.SiteCount; site++)
            {
                links[count] = (T.CreateTruncating(column[site]) << _siteBits) + T.CreateTruncating(site);
                count += column[site] != CostTable.Forbidden ? 1 : 0;
            }

            ArrayPool<long>.Shared.Return(column);
            return links[..count];
        }

        for (var site = 0; site < _table.SiteCount; site++)
        {
            if (_table.ScaledCost(site, customer) is { } cost)
            {
                links[count++] = T.CreateChecked((cost << _siteBits) + site);
            }
        }

        return links[..count];
    }

    /// <summary>Goes along one chain, extending it on the way.</summary>
    internal struct Walk(Chains<T> chains, int customer)
    {
        private readonly int _siteBits = chains._siteBits;
        private readonly int _siteMask = (1 << chains._siteBits) - 1;
        private T[] _links = chains._links[customer];
        private int _index = -1;

        public readonly (int Site, T Cost) Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (int.CreateTruncating(_links[_index]) & _siteMask, _links[_index] >> _siteBits);
        }

        public readonly Walk GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (++_index < _links.Length)
            {
                return true;
            }

            if (_index == chains._lengths[customer])
            {
                return false;
            }

            _links = chains.Extend(customer, _index);
            return true;
        }
    }
}
