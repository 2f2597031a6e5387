using System.Numerics;

namespace PseudoBoolean.PlantLocation;

/// <summary>An instance's costs, both as they are and as integers: a scaled cost is the cost times <see cref="Scale"/>.</summary>
internal abstract class CostTable
{
    /// <summary>Stands for a forbidden pair among scaled costs. It is above every cost.</summary>
    public const long Forbidden = long.MaxValue;

    /// <summary>The greatest magnitude of a scaled cost where <see cref="FitsInt64"/>, so that a difference of two fits too.</summary>
    public const long LargestInt64 = (1L << 62) - 1;

    protected CostTable(int siteCount, int customerCount)
    {
        RequireSome(siteCount, customerCount);
        SiteCount = siteCount;
        CustomerCount = customerCount;
    }

    public int SiteCount { get; }

    public int CustomerCount { get; }

    /// <summary>A positive common denominator of all costs, the fixed ones included.</summary>
    public BigInteger Scale { get; protected init; }

    /// <summary>No scaled cost, fixed or not, has a greater magnitude.</summary>
    public BigInteger Largest { get; protected init; }

    /// <summary>Whether <see cref="Row"/> may be called, and a scaled fixed cost cast to <see cref="long"/>.</summary>
    public bool FitsInt64 => Largest <= LargestInt64;

    public static void RequireSome(int siteCount, int customerCount)
    {
        if (siteCount == 0 || customerCount == 0)
        {
            throw new InputException($"an instance needs at least one {(siteCount == 0 ? "site" : "customer")}");
        }
    }

    public static void RequireRoomForMatrix(int siteCount, int customerCount, SourcePlace? place = null) =>
        Limits.Cells.Check((long)siteCount * customerCount, "the cost matrix would have {0} entries", place);

    public abstract Rational FixedCost(int site);

    /// <summary>Null for a forbidden pair.</summary>
    public abstract Rational? Cost(int site, int customer);

    /// <summary>A site's scaled cost for each customer, or <see cref="Forbidden"/>. Only where <see cref="FitsInt64"/>.</summary>
    /// <param name="site">From 0.</param>
    /// <param name="buffer">Room for one entry a customer. A table that stores its rows leaves it alone.</param>
    public abstract ReadOnlySpan<long> Row(int site, Span<long> buffer);

    /// <summary>Fills in a customer's scaled cost at each site, or <see cref="Forbidden"/>. Only where <see cref="FitsInt64"/>.</summary>
    public virtual void Column(int customer, Span<long> costs)
    {
        for (var site = 0; site < SiteCount; site++)
        {
            costs[site] = (long?)ScaledCost(site, customer) ?? Forbidden;
        }
    }

    public BigInteger ScaledFixedCost(int site) => Scaled(FixedCost(site));

    /// <summary>Works at any size, and is slow. Null for a forbidden pair.</summary>
    public BigInteger? ScaledCost(int site, int customer) => Cost(site, customer) is { } cost ? Scaled(cost) : null;

    public Rational Unscale(BigInteger scaled) => new(scaled, Scale);

    /// <summary>The least multiple of a scale that makes a value whole.</summary>
    public static BigInteger Widen(BigInteger scale, Rational value) =>
        value.IsInteger || (scale % value.Denominator).IsZero
            ? scale
            : ((Rational)scale * (value.Denominator / BigInteger.GreatestCommonDivisor(scale, value.Denominator))).Numerator;

    protected BigInteger Scaled(Rational value) => value.Numerator * (Scale / value.Denominator);
}
