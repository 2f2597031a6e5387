using System.Numerics;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>The bound L that multipliers give a subproblem, less Σ b(j), in integers that the caller has made sure are wide enough.</summary>
/// <remarks>
/// A plan that serves customer j from site i pays c(i, j) ≥ λ(j) − max(0, λ(j) − c(i, j)), so in all it pays at least
/// Σ λ(j) plus the reduced costs of its open sites. L is the least that this can be under the marks and the count.
/// </remarks>
internal sealed class Relaxation<T>(ProofCosts costs, SideConditions conditions, ISavings<T> savings)
    where T : struct, IBinaryInteger<T>
{
    private readonly T[] _fixedCosts = Array.ConvertAll(costs.FixedCosts, T.CreateChecked);
    private readonly T[] _reducedCosts = new T[costs.FixedCosts.Length];
    private readonly T[] _candidates = new T[costs.FixedCosts.Length];

    /// <summary>The least bound on some parts, or null if that is infinite, and the first record that gave it.</summary>
    public (BigInteger? Bound, long Record) Least(List<SetAside<T>> parts)
    {
        (T? Bound, long Record) least = default;
        foreach (var part in parts)
        {
            var bound = Bound(part.Multipliers, part.Marks, part.Decisions);
            least = least.Bound is null || bound < least.Bound ? (bound, part.Record) : least;
        }

        return (least.Bound is { } found ? BigInteger.CreateChecked(found) : null, least.Record);
    }

    private T? Bound(T[] multipliers, Mark[] marks, (int Site, Mark Mark)[]? decisions)
    {
        _fixedCosts.CopyTo(_reducedCosts, 0);
        savings.Subtract(multipliers, marks, _reducedCosts);
        if (LeastSum(marks, out var enter, out var leave) is not { } bound)
        {
            return null;
        }

        foreach (var multiplier in multipliers)
        {
            bound += multiplier;
        }

        T? leastRise = decisions is null ? T.Zero : null;
        foreach (var (site, mark) in decisions ?? [])
        {
            // The difference is negative for a site that the least set already decides the other way.
            if ((mark == Mark.Open ? leave - _reducedCosts[site] : _reducedCosts[site] - enter) is { } rise)
            {
                leastRise = T.Max(T.Zero, T.Min(rise, leastRise ?? rise));
            }
        }

        return bound + leastRise;
    }

    // The least sum of reduced costs over an allowed set of sites. Opening one more site displaces `enter` from that set, and
    // closing one of it brings in `leave`; null where the count does not allow it.
    private T? LeastSum(Mark[] marks, out T? enter, out T? leave)
    {
        var exact = conditions.Count is not null;
        var room = conditions.Count ?? conditions.MaxCount ?? int.MaxValue;
        var sum = T.Zero;
        var count = 0;
        for (var site = 0; site < marks.Length; site++)
        {
            if (marks[site] == Mark.Open)
            {
                sum += _reducedCosts[site];
                room--;
            }
            else if (marks[site] == Mark.Free && (exact || T.IsNegative(_reducedCosts[site])))
            {
                _candidates[count++] = _reducedCosts[site];
            }
        }

        enter = T.Zero;
        leave = exact ? null : T.Zero;
        if (room < 0 || (exact && count < room))
        {
            return null;
        }

        if (count >= room)
        {
            _candidates.AsSpan(0, count).Sort();
            enter = room > 0 ? _candidates[room - 1] : null;
            leave = count > room ? _candidates[room] : leave;
        }

        foreach (var reducedCost in _candidates.AsSpan(0, Math.Min(count, room)))
        {
            sum += reducedCost;
        }

        return sum;
    }
}
