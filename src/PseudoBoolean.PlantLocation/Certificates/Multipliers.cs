using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>The multipliers of one record after another: machine integers where no sum can overflow, and big ones elsewhere.</summary>
internal sealed class Multipliers
{
    private const long MostDenseCells = 1 << 21;

    private readonly ProofCosts _costs;
    private readonly Lazy<Relaxation<long>> _narrowRelaxation;
    private readonly Lazy<Relaxation<BigInteger>> _wideRelaxation;
    private readonly long _mostNarrow;
    private readonly long[] _narrow;
    private BigInteger[]? _wide;

    public Multipliers(ProofCosts costs, SideConditions conditions)
    {
        // Multipliers up to M keep Σ λ + Σ |r| within Σ |f| + (sites + 1) · customers · M. A bound is at most twice that.
        var (sites, customers) = ((long)costs.Instance.SiteCount, costs.Instance.CustomerCount);
        var room = (1L << 61) - costs.FixedCosts.Select(BigInteger.Abs).Aggregate(BigInteger.Add);
        _mostNarrow = room.Sign < 0 ? -1 : (long)(room / ((sites + 1) * customers));
        _costs = costs;
        _narrow = new long[customers];
        _narrowRelaxation = new(() => new(costs, conditions, sites * customers <= MostDenseCells ? new DenseSavings(costs, _mostNarrow) : new ListedSavings<long>(costs)));
        _wideRelaxation = new(() => new(costs, conditions, new ListedSavings<BigInteger>(costs)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ProofReader reader)
    {
        var shift = reader.ReadInt64();
        ProofReader.CheckBits(shift);
        var step = _costs.UnitsPerNumber << (int)shift;
        var most = _mostNarrow < 0 ? -1 : (long)(_mostNarrow / step);
        _wide = null;
        for (var customer = 0; (customer += reader.ReadShortNumbers(_narrow.AsSpan(customer), most)) < _narrow.Length; customer++)
        {
            var number = reader.ReadUnsigned();
            if (number > most)
            {
                var rest = Enumerable.Range(customer + 1, _narrow.Length - customer - 1).Select(_ => reader.ReadUnsigned());
                _wide = [.. _narrow.Take(customer).Select(early => (BigInteger)early).Append(number).Concat(rest).Select(each => each * step)];
                return;
            }

            _narrow[customer] = (long)number;
        }

        // A step that is too large for a machine integer gets here only with multipliers of 0.
        var narrowStep = most == 0 ? 0 : (long)step;
        foreach (ref var number in _narrow.AsSpan())
        {
            number *= narrowStep;
        }
    }

    /// <summary>See <see cref="Relaxation{T}.Bound"/>.</summary>
    public BigInteger? Bound(Mark[] marks, List<(int Site, Mark Mark)>? decisions) =>
        _costs.LeastTotal + (_wide is null ? _narrowRelaxation.Value.Bound(_narrow, marks, decisions) : _wideRelaxation.Value.Bound(_wide, marks, decisions));
}
