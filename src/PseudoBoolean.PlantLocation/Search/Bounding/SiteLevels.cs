using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>The free sites' part of a <see cref="Window"/>: their exact reduced costs at the bases, brought down to levels.</summary>
/// <remarks>
/// Under a count only differences matter, so the price of a place is taken out of every site and vacancy and put in the constant.
/// What is still too large for levels is cut down, or if negative, raised at the constant's expense. Neither lifts the bound.
/// </remarks>
/// <param name="FixedCosts">One a row, in levels.</param>
/// <param name="VacancyCost">In levels.</param>
/// <param name="Constant">What the window's constant must take on, in fine units.</param>
internal sealed record SiteLevels(long[] FixedCosts, long VacancyCost, BigInteger Constant)
{
    // The levels of all sites together stay below 2 to this power.
    private const int TotalBits = 59;

    public static SiteLevels Round<T>(T[] reducedCosts, SearchConditions conditions, int places, int shift)
        where T : struct, IAmount<T>
    {
        T price = 0;
        if (places <= reducedCosts.Length && reducedCosts.Length > 0)
        {
            price = PartialSort.Nth((T[])reducedCosts.Clone(), Math.Max(places, 1) - 1);
            price = conditions.IsExact ? price : T.Min(price, 0);
        }

        var constant = places * price.Exact;
        var limit = 1L << (TotalBits - 1 - int.Log2(conditions.States.Length));
        var fixedCosts = new long[reducedCosts.Length];
        for (var row = 0; row < fixedCosts.Length; row++)
        {
            var level = (reducedCosts[row] - price) >> shift;
            fixedCosts[row] = T.Min(T.Max(level, -limit), limit).Low;
            if (level < -limit)
            {
                constant += (level.Exact + limit) << shift;
            }
        }

        return new SiteLevels(fixedCosts, conditions.IsExact ? Window.Infinite : T.Min((0 - price) >> shift, limit).Low, constant);
    }
}
