using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Each customer's allowed sites from the cheapest up, sorted only as far as anyone has looked.</summary>
/// <remarks>
/// Bounds and local search stop at a customer's first few open sites, so most of a large matrix is never stored. A link is one
/// integer, the scaled cost above the site's index, so links are distinct and a longer chain begins with the shorter one.
/// Extending a chain costs a pass over its customer's costs. Thread-safe: a chain is replaced, never changed.
/// </remarks>
internal sealed class Chains<T>
    where T : struct, IAmount<T>
{
    private const int ShortestChain = 24;

    // A first chain has this many times the square root of the number of sites.
    private const int FirstLengthFactor = 2;
    private const int Growth = 2;

    // Past this many links in all, a longer chain is worked out again each time it is wanted.
    private const long MostStoredLinks = 80_000_000;

    private const long FewestPairsForThreads = 4_000_000;

    [ThreadStatic]
    private static T[]? _linkBuffer;

    [ThreadStatic]
    private static long[]? _costBuffer;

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
    public T Cheapest(int customer) => _lengths[customer] == 0 ? 0 : _links[customer][0] >> _siteBits;

    /// <summary>A customer's greatest allowed cost, or 0 if it has none.</summary>
    public T Dearest(int customer) => _dearest[customer];

    public Walk Of(int customer) => new(this, customer);

    /// <summary>Lists the customers that a site would serve for less than their limits, and returns how many there are.</summary>
    public int Undercut(int site, T[] limits, long[] buffer, int[] customers)
    {
        var row = _table.FitsInt64 ? _table.Row(site, buffer) : default;
        var count = 0;
        for (var customer = 0; customer < limits.Length; customer++)
        {
            var isCheaper = row.IsEmpty
                ? _table.ScaledCost(site, customer) is { } cost && T.From(cost) < limits[customer]
                : row[customer] != CostTable.Forbidden && row[customer] < limits[customer];
            customers[count] = customer;
            count += isCheaper ? 1 : 0;
        }

        return count;
    }

    private static T[] Shortest(T[] links, int length, int count)
    {
        // A short remainder is not worth another pass later.
        var shortest = new T[count + count / 2 >= length ? length : count];
        PartialSort.Sort(links, length, shortest.Length);
        Array.Copy(links, shortest, shortest.Length);
        return shortest;
    }

    private void Start(int customer)
    {
        var links = ReadLinks(customer, out var length);
        var dearest = length == 0 ? 0 : links[0];
        for (var index = 1; index < length; index++)
        {
            if (links[index] > dearest)
            {
                dearest = links[index];
            }
        }

        _lengths[customer] = length;
        _dearest[customer] = dearest >> _siteBits;
        _links[customer] = Shortest(links, length, Math.Max(ShortestChain, FirstLengthFactor * (int)Math.Sqrt(length)));
    }

    private T[] Extend(int customer, int known)
    {
        var links = Shortest(ReadLinks(customer, out var length), length, Growth * known);
        if (Interlocked.Add(ref _storedLinks, links.Length - known) <= MostStoredLinks)
        {
            _links[customer] = links;
        }

        return links;
    }

    // Returns this thread's buffer, with all of a customer's links at its start, unsorted.
    private T[] ReadLinks(int customer, out int length)
    {
        var (sites, siteBits, count) = (_table.SiteCount, _siteBits, 0);
        if (_linkBuffer is null || _linkBuffer.Length < sites)
        {
            (_linkBuffer, _costBuffer) = (new T[sites], new long[sites]);
        }

        var (links, costs) = (_linkBuffer, _costBuffer!);
        if (_table.FitsInt64)
        {
            _table.Column(customer, costs);
            for (var site = 0; site < sites; site++)
            {
                links[count] = ((T)costs[site] << siteBits) + site;
                count += costs[site] != CostTable.Forbidden ? 1 : 0;
            }
        }
        else
        {
            for (var site = 0; site < sites; site++)
            {
                if (_table.ScaledCost(site, customer) is { } cost)
                {
                    links[count++] = T.From((cost << siteBits) + site);
                }
            }
        }

        length = count;
        return links;
    }

    /// <summary>A site, and what it costs a customer in grains.</summary>
    internal readonly record struct Link(int Site, T Cost);

    /// <summary>Goes along one chain, extending it on the way.</summary>
    internal struct Walk(Chains<T> chains, int customer)
    {
        private readonly int _siteBits = chains._siteBits;
        private readonly int _siteMask = (1 << chains._siteBits) - 1;
        private T[] _links = chains._links[customer];
        private int _index = -1;

        public readonly Link Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new((int)_links[_index].Low & _siteMask, _links[_index] >> _siteBits);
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
