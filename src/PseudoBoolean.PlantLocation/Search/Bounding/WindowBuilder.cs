using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Makes a <see cref="Window"/> and its kernel for a node, in exact arithmetic and with every rounding downwards.</summary>
/// <remarks>Decided sites and linear customers are left out. It costs three walks along each chain: as much as some fifty steps of the dense kernel.</remarks>
internal sealed class WindowBuilder<T>
    where T : struct, IAmount<T>
{
    private readonly SearchCosts<T> _costs;
    private readonly SearchConditions _conditions;
    private readonly Node _node;
    private readonly T[] _multipliers;
    private readonly Framing<T> _framing;
    private readonly int[] _sites;
    private readonly int[] _rowOfSite;
    private readonly int[] _rowLengths;
    private readonly int[] _pairCounts;
    private readonly T[] _bases;
    private readonly T[] _reducedCosts;

    /// <param name="costs">The costs.</param>
    /// <param name="conditions">The count, which the node must be able to meet.</param>
    /// <param name="node">Only its states are read.</param>
    /// <param name="multipliers">One a customer, in fine units. The array is taken over.</param>
    /// <param name="gap">About how many fine units the bound has yet to rise.</param>
    public WindowBuilder(SearchCosts<T> costs, SearchConditions conditions, Node node, T[] multipliers, BigInteger gap)
    {
        (_costs, _conditions, _node, _multipliers) = (costs, conditions, node, multipliers);
        _sites = node.States.SitesIn(SiteState.Free).ToArray();
        _framing = new Framing<T>(costs, node.States, _sites.Length, multipliers, gap);
        _rowOfSite = new int[node.States.Length];
        _rowLengths = new int[_sites.Length];
        _pairCounts = new int[multipliers.Length];
        _bases = new T[multipliers.Length];
        _reducedCosts = new T[_sites.Length];
        for (var row = 0; row < _sites.Length; row++)
        {
            _rowOfSite[_sites[row]] = row;
            _reducedCosts[row] = costs.FixedCosts[_sites[row]] << costs.FineBits;
        }
    }

    /// <summary>Moves the node to the new window, unless it has an unservable customer, which is returned.</summary>
    /// <param name="direction">What the node's direction is to be, by customer.</param>
    /// <param name="usage">What its usage is to be, by site.</param>
    public int? Build(float[] direction, float[] usage)
    {
        var survey = _framing.Survey;
        if (survey.Unservable is not null)
        {
            return survey.Unservable;
        }

        var customers = new int[survey.Columns];
        var (softBottoms, softTops) = (new float[Lanes.Padded(survey.Columns)], new float[Lanes.Padded(survey.Columns)]);
        var tops = new int[survey.Columns];
        var total = default(T);
        for (int customer = 0, column = 0; customer < _bases.Length; customer++)
        {
            _bases[customer] = _framing.Base(customer);
            total += _bases[customer];
            var top = SetRange(customer, out var isSoft);
            if (survey.Ranks[customer] >= 0)
            {
                (customers[column], tops[column]) = (customer, top);
                softBottoms[column] = _bases[customer] > survey.Floors[customer] ? 0 : float.NegativeInfinity;
                softTops[column++] = isSoft ? top : float.PositiveInfinity;
            }
        }

        for (var column = customers.Length; column < softTops.Length; column++)
        {
            (softBottoms[column], softTops[column]) = (float.NegativeInfinity, float.PositiveInfinity);
        }

        var open = _node.States.SitesIn(SiteState.Open);
        foreach (var site in open)
        {
            total += _costs.FixedCosts[site] << _costs.FineBits;
        }

        var places = _conditions.MostOpen - open.Count;
        var siteLevels = SiteLevels.Round(_reducedCosts, _conditions, places, _framing.Shift);
        var window = new Window<T>(_costs, _bases)
        {
            Conditions = _conditions,
            FineBits = _costs.FineBits,
            Sites = _sites,
            Customers = customers,
            Shift = _framing.Shift,
            Constant = total.Exact + siteLevels.Constant,
            FixedCosts = siteLevels.FixedCosts,
            VacancyCost = siteLevels.VacancyCost,
            SoftBottoms = softBottoms,
            SoftTops = softTops,
        };
        _node.Enter(window, Fill(customers), places);
        Restore(tops, direction, usage);
        return null;
    }

    private void Restore(int[] tops, float[] direction, float[] usage)
    {
        for (var column = 0; column < tops.Length; column++)
        {
            var customer = _node.Window.Customers[column];
            _node.Caps[column] = tops[column];
            _node.Multipliers[column] = Math.Min(tops[column], Level(_multipliers[customer], customer));
            _node.Direction[column] = direction[customer];
        }

        for (var row = 0; row < _sites.Length; row++)
        {
            _node.Usage[row] = usage[_sites[row]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Level(T fine, int customer) => (int)T.Min(T.Max(fine - _bases[customer], 0) >> _framing.Shift, _framing.TopLevel).Low;

    // Charges the sites for the base, and counts the pairs below the top of the range: those left out cost at least the top.
    private int SetRange(int customer, out bool isSoft)
    {
        var (states, fineBits, bottom) = (_node.States, _costs.FineBits, _bases[customer]);
        var hasColumn = _framing.Survey.Ranks[customer] >= 0;
        var (mostPairs, count) = (_framing.MostPairs(customer), 0);
        var end = _costs.Penalties[customer] << fineBits;
        isSoft = false;
        foreach (var (site, grains) in _costs.Chains.Of(customer))
        {
            if (states[site] == SiteState.Closed)
            {
                continue;
            }

            var cost = grains << fineBits;
            if (states[site] == SiteState.Open || count == mostPairs || Level(cost, customer) == _framing.TopLevel)
            {
                (end, isSoft) = (cost, states[site] != SiteState.Open);
                break;
            }

            _reducedCosts[_rowOfSite[site]] -= T.Max(bottom - cost, 0);
            _rowLengths[_rowOfSite[site]] += hasColumn ? 1 : 0;
            count++;
        }

        _pairCounts[customer] = count;
        var top = Level(end, customer);
        isSoft |= top == _framing.TopLevel;
        return top;
    }

    private Kernel Fill(int[] customers)
    {
        Kernel kernel = _framing.IsDense ? new DenseKernel(_sites.Length, customers.Length) : new ListKernel(_rowLengths, customers.Length);
        for (var column = 0; column < customers.Length; column++)
        {
            var customer = customers[column];
            var walk = _costs.Chains.Of(customer);
            for (var left = _pairCounts[customer]; left > 0 && walk.MoveNext();)
            {
                var (site, grains) = walk.Current;
                if (_node.States[site] == SiteState.Free)
                {
                    kernel.Add(_rowOfSite[site], column, Level(grains << _costs.FineBits, customer));
                    left--;
                }
            }
        }

        return kernel;
    }
}
