namespace PseudoBoolean.PlantLocation.Search;

/// <summary>A set of open sites with its exact cost, and what every opening, closing and swap would save (after Resende and Werneck).</summary>
/// <remarks>
/// A customer matters only to the sites that are cheaper than its second open one. So a move takes back and redoes the entries of
/// just those customers whose first two open sites change, at the cost of a walk along their chains. A missing site costs the penalty.
/// </remarks>
internal sealed class SwapTable<T>(SearchCosts<T> costs)
    where T : struct, IAmount<T>
{
    public const int None = -1;

    // Open sites beyond this many entries get no row of refunds, so their swaps look worse than they are.
    private const long MostRefunds = 1 << 24;

    private readonly bool[] _isOpen = new bool[costs.FixedCosts.Length];
    private readonly T[]?[] _refunds = new T[costs.FixedCosts.Length][];
    private readonly Stack<T[]> _spareRows = new();
    private readonly int[] _first = new int[costs.Penalties.Length];
    private readonly int[] _second = new int[costs.Penalties.Length];
    private readonly T[] _firstCosts = new T[costs.Penalties.Length];
    private readonly T[] _secondCosts = new T[costs.Penalties.Length];
    private readonly int[] _affected = new int[costs.Penalties.Length];
    private readonly long[] _rowBuffer = new long[costs.Penalties.Length];

    public List<int> OpenSites { get; } = [];

    /// <summary>For each closed site, what the customers would save if it opened.</summary>
    public T[] Gains { get; } = new T[costs.FixedCosts.Length];

    /// <summary>For each open site, what more the customers would pay if it closed.</summary>
    public T[] Losses { get; } = new T[costs.FixedCosts.Length];

    /// <summary>In grains, with the penalty for each unserved customer.</summary>
    public T Cost { get; private set; }

    public int Unserved { get; private set; }

    /// <summary>How many links and customers have been visited.</summary>
    public long Visits { get; private set; }

    public bool IsOpen(int site) => _isOpen[site];

    /// <summary>For each closed site, how much of an open site's loss it would make good in a swap. May be missing.</summary>
    public T[]? Refunds(int site) => _refunds[site];

    public Service ServiceOf(int customer) => new(_first[customer], _firstCosts[customer], _secondCosts[customer]);

    public void Reset(List<int> sites)
    {
        while (OpenSites.Count > 0)
        {
            Close(OpenSites[^1]);
        }

        (Cost, Unserved) = (0, 0);
        Array.Clear(Gains);
        Array.Clear(Losses);
        sites.ForEach(Open);
        for (var customer = 0; customer < _first.Length; customer++)
        {
            Serve(customer);
        }
    }

    /// <summary>Opens a closed site, closes an open one, or both. The other is <see cref="None"/>.</summary>
    public void Move(int opened, int closed)
    {
        var count = opened == None ? 0 : costs.Chains.Undercut(opened, _secondCosts, _rowBuffer, _affected);
        for (var index = 0; index < count; index++)
        {
            Withdraw(_affected[index]);
        }

        for (var customer = 0; closed != None && customer < _first.Length; customer++)
        {
            if (_first[customer] == closed || _second[customer] == closed)
            {
                Withdraw(customer);
                _affected[count++] = customer;
            }
        }

        if (closed != None)
        {
            Close(closed);
        }

        if (opened != None)
        {
            Open(opened);
        }

        for (var index = 0; index < count; index++)
        {
            Serve(_affected[index]);
        }

        Visits += _first.Length;
    }

    private void Open(int site)
    {
        _isOpen[site] = true;
        OpenSites.Add(site);
        Cost += costs.FixedCosts[site];
        if (_spareRows.TryPop(out _refunds[site]))
        {
            Array.Clear(_refunds[site]!);
        }
        else if ((long)OpenSites.Count * _isOpen.Length <= MostRefunds)
        {
            _refunds[site] = new T[_isOpen.Length];
        }
    }

    private void Close(int site)
    {
        _isOpen[site] = false;
        OpenSites.Remove(site);
        Cost -= costs.FixedCosts[site];
        if (_refunds[site] is { } row)
        {
            _spareRows.Push(row);
            _refunds[site] = null;
        }
    }

    private void Serve(int customer)
    {
        (_first[customer], _second[customer]) = (None, None);
        _firstCosts[customer] = _secondCosts[customer] = costs.Penalties[customer];
        foreach (var (site, cost) in costs.Chains.Of(customer))
        {
            if (!_isOpen[site])
            {
                continue;
            }

            if (_first[customer] != None)
            {
                (_second[customer], _secondCosts[customer]) = (site, cost);
                break;
            }

            (_first[customer], _firstCosts[customer]) = (site, cost);
        }

        Enter(customer, sign: 1);
    }

    private void Withdraw(int customer)
    {
        Enter(customer, sign: -1);
        (_first[customer], _second[customer]) = (None, None);
    }

    // Adds a customer's part of every total, or with a sign of −1 takes it back.
    private void Enter(int customer, int sign)
    {
        var (first, firstCost, secondCost) = ServiceOf(customer);
        Cost += firstCost * sign;
        if (first == None)
        {
            Unserved += sign;
        }
        else
        {
            Losses[first] += (secondCost - firstCost) * sign;
        }

        var (gains, refunds, visits) = (Gains, first == None ? null : _refunds[first], 4);
        foreach (var (site, cost) in costs.Chains.Of(customer))
        {
            if (!(cost < secondCost))
            {
                break;
            }

            var saving = T.Max(firstCost - cost, 0);
            gains[site] += saving * sign;
            refunds?[site] += (secondCost - cost - saving) * sign;
            visits++;
        }

        Visits += visits;
    }

    /// <summary>A customer's first open site, what it costs, and what the second costs.</summary>
    internal readonly record struct Service(int Site, T Cost, T SecondCost);
}
