using System.Numerics;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Savings from a list of each customer's cheapest sites, made longer whenever a multiplier outgrows it. It needs no matrix.</summary>
internal sealed class ListedSavings<T>(ProofCosts costs) : ISavings<T>
    where T : struct, IBinaryInteger<T>
{
    // A customer's list has every site whose excess is below its reach.
    private readonly (int Site, T Excess)[]?[] _lists = new (int, T)[costs.Instance.CustomerCount][];
    private readonly T[] _reaches = new T[costs.Instance.CustomerCount];
    private long _entries;

    public void Subtract(T[] multipliers, Mark[] marks, T[] reducedCosts)
    {
        for (var customer = 0; customer < multipliers.Length; customer++)
        {
            var multiplier = multipliers[customer];
            if (multiplier > _reaches[customer])
            {
                // A proof with one record needs no room to grow.
                Extend(customer, _lists[customer] is null ? multiplier : multiplier + (multiplier >> 1));
            }

            foreach (var (site, excess) in _lists[customer] ?? [])
            {
                reducedCosts[site] -= T.Max(T.Zero, multiplier - excess);
            }
        }
    }

    private void Extend(int customer, T reach)
    {
        (int, T)[] list = [.. costs.Within(customer, BigInteger.CreateChecked(reach)).Select(entry => (entry.Site, T.CreateChecked(entry.Excess)))];
        _entries += list.Length - (_lists[customer]?.Length ?? 0);
        Limits.Cells.Check(_entries, "checking the certificate needs at least {0} costs in memory");
        _lists[customer] = list;
        _reaches[customer] = reach;
    }
}
