using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Finds good plans by tabu search over openings, closings and swaps. One instance serves one thread.</summary>
/// <remarks>
/// It takes the best move even if that costs more, and does not turn the same site again for a few moves, which carries it
/// over local optima. Costs are exact, so its plans are offered as they are. A move costs a scan of the open sites times all sites.
/// </remarks>
internal abstract class LocalSearch
{
    /// <summary>About how many processor cycles have been spent.</summary>
    public abstract long Work { get; }

    /// <summary>Searches from a set of sites that meets the conditions, and offers the best plan on the way.</summary>
    /// <param name="sites">Where to start.</param>
    /// <param name="patience">How many moves in a row may fail to improve on this run's best.</param>
    /// <param name="incumbent">Receives the plan.</param>
    public abstract void Run(List<int> sites, int patience, Incumbent incumbent);

    /// <summary>Makes the root of the tree, with multipliers that suit the sites at which the last run ended.</summary>
    public abstract Node NewRoot(BigInteger target);
}

/// <inheritdoc/>
internal sealed class LocalSearch<T>(SearchCosts<T> costs, SearchConditions conditions, Deadline deadline, int seed) : LocalSearch
    where T : struct, IAmount<T>
{
    private const int None = SwapTable<T>.None;
    private const int ShortestTenure = 2;
    private const int LongestTenure = 9;
    private const int CyclesPerVisit = 10;

    // The first gap is guessed as this fraction of the spread.
    private const int FirstGapDivisor = 8;

    private readonly SwapTable<T> _table = new(costs);
    private readonly SplitMix _random = new(seed);
    private readonly long[] _tabuUntil = new long[costs.FixedCosts.Length];
    private readonly int[] _candidates = new int[costs.FixedCosts.Length];
    private readonly T[] _savings = new T[costs.FixedCosts.Length];
    private long _moves;
    private long _scanned;

    public override long Work => CyclesPerVisit * _table.Visits + 2 * _scanned;

    public override void Run(List<int> sites, int patience, Incumbent incumbent)
    {
        _table.Reset(sites);
        Wander(patience: 0, incumbent);
        if (_table.Unserved == 0 && incumbent.Best is { } best && Crossover.Improve(costs, conditions, best, _table) is { } child)
        {
            _table.Reset(child);
        }

        Wander(patience, incumbent);
    }

    public override Node NewRoot(BigInteger target)
    {
        var multipliers = FirstMultipliers.From(costs, conditions, _table, out var obvious);
        var root = new Node((SiteState[])conditions.States.Clone()) { Spread = target - obvious.Exact };
        var gap = (root.Spread << costs.FineBits) / FirstGapDivisor;
        new WindowBuilder<T>(costs, conditions, root, multipliers, gap).Build(new float[multipliers.Length], new float[conditions.States.Length]);
        return root;
    }

    private void Wander(int patience, Incumbent incumbent)
    {
        _moves += LongestTenure;
        var best = _table.Cost;
        Offer(incumbent);

        // Even past the deadline, a descent goes on until there is some plan to return.
        for (var failures = 0; !deadline.HasPassed || (_table.Unserved > 0 && incumbent.Cutoff.Value is null && failures == 0);)
        {
            var (opened, closed, saving) = BestMove();
            failures = _table.Cost - saving < best ? 0 : failures + 1;
            if (opened == closed || failures > patience)
            {
                return;
            }

            _table.Move(opened, closed);
            _moves++;
            if (patience > 0)
            {
                Forbid(opened);
                Forbid(closed);
            }

            best = T.Min(best, _table.Cost);
            Offer(incumbent);
        }
    }

    private void Offer(Incumbent incumbent)
    {
        if (_table.Unserved == 0)
        {
            incumbent.Offer(_table.Cost.Exact, _table.OpenSites);
        }
    }

    private void Forbid(int site)
    {
        if (site != None)
        {
            _tabuUntil[site] = _moves + _random.Between(ShortestTenure, LongestTenure);
        }
    }

    private bool MayTurn(int site) => conditions.States[site] == SiteState.Free && _tabuUntil[site] <= _moves;

    // Both sites are None if there is no move.
    private Move BestMove()
    {
        var best = new Move(None, None, 0);
        var count = 0;
        var mayOpen = _table.OpenSites.Count < conditions.MostOpen;
        for (var site = 0; site < _candidates.Length; site++)
        {
            if (!_table.IsOpen(site) && MayTurn(site))
            {
                (_candidates[count], _savings[count]) = (site, _table.Gains[site] - costs.FixedCosts[site]);
                best = mayOpen ? Better(best, new Move(site, None, _savings[count])) : best;
                count++;
            }
        }

        foreach (var site in _table.OpenSites)
        {
            if (!conditions.IsExact && _table.OpenSites.Count > 1 && MayTurn(site))
            {
                best = Better(best, new Move(None, site, costs.FixedCosts[site] - _table.Losses[site]));
            }
        }

        _scanned += 4 * _candidates.Length;
        if (best.Saving > 0 || count == 0)
        {
            return best;
        }

        foreach (var site in _table.OpenSites)
        {
            best = MayTurn(site) ? Better(best, BestSwap(site, count)) : best;
        }

        return best;
    }

    private Move BestSwap(int closed, int count)
    {
        var refunds = _table.Refunds(closed);
        var (candidates, savings) = (_candidates, _savings);
        var (opened, best) = (candidates[0], savings[0]);
        for (var index = 0; index < count; index++)
        {
            var saving = refunds is null ? savings[index] : savings[index] + refunds[candidates[index]];
            if (saving > best)
            {
                (opened, best) = (candidates[index], saving);
            }
        }

        _scanned += count;
        return new Move(opened, closed, best + costs.FixedCosts[closed] - _table.Losses[closed]);
    }

    private static Move Better(Move known, Move other) =>
        known.Opened == known.Closed || other.Saving > known.Saving ? other : known;

    private readonly record struct Move(int Opened, int Closed, T Saving);
}
