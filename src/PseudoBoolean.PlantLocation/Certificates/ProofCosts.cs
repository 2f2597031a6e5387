using System.Numerics;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>The user's costs in units: the largest fraction 1/n of which the costs and the certificate's numbers are all multiples.</summary>
/// <remarks>A cost's excess is what it has above the customer's least cost, b(j). Multipliers are held as excesses too.</remarks>
internal sealed class ProofCosts
{
    private readonly CostTable _table;
    private readonly BigInteger _unitsPerScaled;
    private readonly BigInteger[] _least;
    private readonly long[] _column;

    public ProofCosts(Instance instance, BigInteger denominator)
    {
        Instance = instance;
        _table = instance.Costs;
        _column = new long[instance.SiteCount];
        _unitsPerScaled = denominator / BigInteger.GreatestCommonDivisor(denominator, _table.Scale);
        UnitsPerNumber = _unitsPerScaled * _table.Scale / denominator;
        FixedCosts = [.. Sites.Select(site => _table.ScaledFixedCost(site) * _unitsPerScaled)];
        _least = [.. Customers.Select(Least)];
        LeastTotal = _least.Aggregate(BigInteger.Add) * _unitsPerScaled;
    }

    public Instance Instance { get; }

    /// <summary>The units in 1/D.</summary>
    public BigInteger UnitsPerNumber { get; }

    public BigInteger[] FixedCosts { get; }

    /// <summary>Σ b(j).</summary>
    public BigInteger LeastTotal { get; }

    private IEnumerable<int> Sites => Enumerable.Range(0, _table.SiteCount);

    private IEnumerable<int> Customers => Enumerable.Range(0, _table.CustomerCount);

    public Rational ToCost(BigInteger units) => new(units, _unitsPerScaled * _table.Scale);

    /// <summary>The sites that may serve a customer at an excess of at most <paramref name="reach"/>.</summary>
    public IEnumerable<(int Site, BigInteger Excess)> Within(int customer, BigInteger reach) =>
        ScaledUpTo(customer, _least[customer] + reach / _unitsPerScaled).Select(entry => (entry.Site, (entry.Cost - _least[customer]) * _unitsPerScaled));

    /// <summary>Raises a bound to the next multiple of the costs' greatest common divisor, as every plan's cost is one.</summary>
    public BigInteger RoundUp(BigInteger bound)
    {
        var divisor = Sites.Select(_table.ScaledFixedCost).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        for (var customer = 0; customer < _table.CustomerCount && !divisor.IsOne; customer++)
        {
            // In the plane a customer's costs are multiples of its weight, so they need no look if the divisor divides that.
            if (_table is not PlaneCosts { FitsInt64: true } plane || BigInteger.GreatestCommonDivisor(divisor, plane.Weights[customer]) != divisor)
            {
                divisor = Scaled(customer).Aggregate(divisor, BigInteger.GreatestCommonDivisor);
            }
        }

        var step = BigInteger.Max(divisor, 1) * _unitsPerScaled;
        var remainder = bound % step;
        return bound - remainder + (remainder.Sign > 0 ? step : 0);
    }

    /// <summary>No plan costs more.</summary>
    public BigInteger Ceiling() => FixedCosts.Where(cost => cost.Sign > 0)
        .Concat(Customers.Select(customer => Scaled(customer).DefaultIfEmpty().Max() * _unitsPerScaled))
        .Aggregate(BigInteger.Add);

    private BigInteger Least(int customer)
    {
        if (!_table.FitsInt64)
        {
            return Scaled(customer).DefaultIfEmpty().Min();
        }

        _table.Column(customer, _column);
        return _column.Min() is not CostTable.Forbidden and var least ? least : 0;
    }

    private IEnumerable<BigInteger> Scaled(int customer) => ScaledUpTo(customer, _table.Largest).Select(entry => entry.Cost);

    private List<(int Site, BigInteger Cost)> ScaledUpTo(int customer, BigInteger most)
    {
        var found = new List<(int, BigInteger)>();
        if (_table.FitsInt64)
        {
            var narrowMost = (long)BigInteger.Min(most, _table.Largest);
            _table.Column(customer, _column);
            for (var site = 0; site < _column.Length; site++)
            {
                if (_column[site] <= narrowMost)
                {
                    found.Add((site, _column[site]));
                }
            }
        }
        else
        {
            foreach (var site in Sites)
            {
                if (_table.ScaledCost(site, customer) is { } cost && cost <= most)
                {
                    found.Add((site, cost));
                }
            }
        }

        return found;
    }
}
