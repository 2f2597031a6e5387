using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Decides a window's kernel, its unit, and how far each multiplier may move in it.</summary>
/// <remarks>
/// Rounding loses up to a level for each row and column, so the unit must be well below the gap divided by their number. That limits
/// the radius of the window, and does little harm: a multiplier seldom needs to move by more than the gap. No choice here can make a bound untrue.
/// </remarks>
internal sealed class Framing<T>
    where T : struct, IAmount<T>
{
    private const long MostDenseCells = 1L << 28;

    // A pair in a list takes as long as this many vectors of the dense kernel, with the spare pairs that lists carry.
    private const float VectorsPerPair = 3f;

    private readonly T[] _multipliers;
    private readonly BigInteger _gap;
    private readonly int _size;
    private readonly BigInteger _widest;
    private T _radius;

    public Framing(SearchCosts<T> costs, SiteState[] states, int rows, T[] multipliers, BigInteger gap)
    {
        _multipliers = multipliers;
        _widest = costs.Magnitude << costs.FineBits;
        _gap = BigInteger.Clamp(gap, BigInteger.One, _widest);
        _size = multipliers.Length + rows;
        _radius = Radius(DenseKernel.TopLevel);
        Survey = new Survey<T>(costs, states, multipliers, _radius);
        var cells = (long)rows * Lanes.Padded(Survey.Columns);

        // A lane holds its share of a row's sum, which may double, and one large term besides.
        var width = Width();
        var lane = 2 * Survey.HeaviestRow.Exact / Vector<ushort>.Count + width / 2;
        Shift = ShiftFor(BigInteger.Max(width, lane), DenseKernel.TopLevel);
        IsDense = Survey.Columns <= DenseKernel.MostColumns && cells <= MostDenseCells
            && cells <= VectorsPerPair * Survey.Pairs * Vector<ushort>.Count
            && (Shift == 0 || (BigInteger)(4L * (Survey.Columns + rows)) << Shift <= _gap);
        if (!IsDense)
        {
            _radius = Radius(ListKernel.TopLevel);
            Shift = ShiftFor(Width(), ListKernel.TopLevel);
        }
    }

    public Survey<T> Survey { get; }

    public bool IsDense { get; }

    /// <summary>A level is 2^shift fine units.</summary>
    public int Shift { get; }

    public int TopLevel => IsDense ? DenseKernel.TopLevel : ListKernel.TopLevel;

    /// <summary>How many free sites a customer's range may take in. Lists pay for each in every pass, a full matrix only once.</summary>
    public int MostPairs(int customer) => Survey.Ranks[customer] + (IsDense ? 2 * Survey.Ranks[customer] + 12 : Survey.Ranks[customer] / 4 + 3);

    /// <summary>The bottom of a customer's range. A whole number of levels below its multiplier, where the radius decides it.</summary>
    public T Base(int customer) => T.Max(Survey.Floors[customer], _multipliers[customer] - (_radius >> Shift << Shift));

    private static int ShiftFor(BigInteger width, int topLevel) => (int)(width / topLevel).GetBitLength();

    private T Radius(int topLevel) => T.From(BigInteger.Clamp(_gap * topLevel / (64L * _size), topLevel / 4, _widest + topLevel));

    // The widest range that any customer should have.
    private BigInteger Width()
    {
        var share = T.From(2 * _gap / (_size + 1));
        var width = T.Min(share, _radius);
        for (var customer = 0; customer < _multipliers.Length; customer++)
        {
            if (Survey.Ranks[customer] >= 0)
            {
                var below = T.Min(_multipliers[customer] - Survey.Floors[customer], _radius);
                var above = T.Min(Survey.Headroom[customer] + Survey.Headroom[customer] + share, _radius);
                width = T.Max(width, below + above);
            }
        }

        return width.Exact;
    }
}
