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

    /// <summary>Searches from a set of sites that meets the rules, and offers the best plan on the way.</summary>
    /// <param name="sites">Where to start.</param>
    /// <param name="patience">How many moves in a row may fail to improve on this run's best.</param>
    /// <param name="incumbent">Receives the plan.</param>
    public abstract void Run(List<int> sites, int patience, Incumbent incumbent);

    /// <summary>Makes the root of the tree, with multipliers that suit the sites at which the last run ended.</summary>
    public abstract Node NewRoot(BigInteger target);
}

/// <inheritdoc/>
internal sealed class LocalSearch<T>(SearchCosts<T> costs, Rules rules, Deadline deadline, int seed) : LocalSearch
    where T : struct, IBinaryInteger<T>
{
    private const int None = SwapTable<T>.None;
    private const int ShortestTenure = 2;
    private const int LongestTenure = 10;
    private const int CyclesPerVisit = 8;

    private readonly SwapTable<T> _table = new(costs);
    private readonly Random _random = new(seed);
    private readonly long[] _tabuUntil = new long[costs.FixedCosts.Length];
    private readonly int[] _candidates = new int[costs.FixedCosts.Length];
    private readonly T[] _savings = new T[costs.FixedCosts.Length];
    private long _moves;
    private long _scanned;

    public override long Work => CyclesPerVisit * _table.Visits + 2 * _scanned;

    public override void Run(List<int> sites, int patience, Incumbent incumbent)
    {
        _table.Reset(sites);
        _moves += LongestTenure;
        var best = _table.Cost;
        Offer(incumbent);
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

    public override Node NewRoot(BigInteger target)
    {
        var root = new Node([.. rules.States]);
        var (multipliers, gap) = FirstMultipliers.From(costs, rules, _table, target);
        new WindowBuilder<T>(costs, rules, root, multipliers, gap).Build(new float[multipliers.Length], new float[rules.States.Length]);
        return root;
    }

    private void Offer(Incumbent incumbent)
    {
        if (_table.Unserved == 0)
        {
            incumbent.Offer(BigInteger.CreateChecked(_table.Cost), _table.OpenSites);
        }
    }

    private void Forbid(int site)
    {
        if (site != None)
        {
            _tabuUntil[site] = _moves + _random.Next(ShortestTenure, LongestTenure);
        }
    }

    private bool MayTurn(int site) => rules.States[site] == SiteState.Free && _tabuUntil[site] <= _moves;

    // Both sites are None if there is no move.
    private (int Opened, int Closed, T Saving) BestMove()
    {
        var best = (Opened: None, Closed: None, Saving: T.Zero);
        var count = 0;
        var mayOpen = _table.OpenSites.Count < rules.MostOpen;
        for (var site = 0; site < _candidates.Length; site++)
        {
            if (!_table.IsOpen(site) && MayTurn(site))
            {
                (_candidates[count], _savings[count]) = (site, _table.Gains[site] - costs.FixedCosts[site]);
                best = mayOpen ? Better(best, (site, None, _savings[count])) : best;
                count++;
            }
        }

        foreach (var site in _table.OpenSites)
        {
            if (!rules.IsExact && _table.OpenSites.Count > 1 && MayTurn(site))
            {
                best = Better(best, (None, site, costs.FixedCosts[site] - _table.Losses[site]));
            }
        }

        _scanned += 4 * _candidates.Length;
        if (best.Saving > T.Zero || count == 0)
        {
            return best;
        }

        foreach (var site in _table.OpenSites)
        {
            best = MayTurn(site) ? Better(best, BestSwap(site, count)) : best;
        }

        return best;
    }

    private (int Opened, int Closed, T Saving) BestSwap(int closed, int count)
    {
        var refunds = _table.Refunds(closed);
        var candidates = _candidates.AsSpan(0, count);
        var savings = _savings.AsSpan(0, count);
        var (opened, best) = (candidates[0], savings[0]);
        for (var index = 0; index < candidates.Length; index++)
        {
            var saving = refunds.IsEmpty ? savings[index] : savings[index] + refunds[candidates[index]];
            if (saving > best)
            {
                (opened, best) = (candidates[index], saving);
            }
        }

        _scanned += count;
        return (opened, closed, best + costs.FixedCosts[closed] - _table.Losses[closed]);
    }

    private static (int Opened, int Closed, T Saving) Better((int Opened, int Closed, T Saving) known, (int Opened, int Closed, T Saving) other) =>
        known.Opened == known.Closed || other.Saving > known.Saving ? other : known;
}
