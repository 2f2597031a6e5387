using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>The best plans that any thread has found. Thread-safe.</summary>
/// <remarks>While all optima are wanted, plans of equal cost stay of interest, until there is one more of them than may be listed.</remarks>
internal sealed class Incumbent(BigInteger ceiling, PlantSolveOptions options)
{
    private readonly Lock _lock = new();
    private readonly HashSet<int[]> _plans = new(EqualityComparer<int[]>.Create((left, right) => left.SequenceEqual(right), Hash));
    private volatile Cutoff _cutoff = new(null, ceiling, ceiling);
    private volatile int[]? _best;

    public Cutoff Cutoff => _cutoff;

    /// <summary>The ascending sites of a cheapest plan, or null.</summary>
    public int[]? Best => _best;

    /// <summary>Records a plan that meets the conditions, if it is good enough.</summary>
    public void Offer(BigInteger cost, List<int> sites)
    {
        if (cost >= _cutoff.Target)
        {
            return;
        }

        var plan = sites.ToArray();
        Array.Sort(plan);
        lock (_lock)
        {
            if (cost >= _cutoff.Target)
            {
                return;
            }

            if (cost < _cutoff.Value)
            {
                _plans.Clear();
            }

            _plans.Add(plan);
            _best = plan;
            var target = _plans.Count <= options.MaxOptima ? cost + 1 : cost;
            var slack = options.MaxOptima > 0 || options.Gap.IsZero ? 0 : (options.Gap * BigInteger.Abs(cost)).Floor();
            _cutoff = new Cutoff(cost, target - slack, target);
        }
    }

    /// <summary>The plans of the least cost, each as its ascending sites, in lexicographic order.</summary>
    public List<int[]> Plans()
    {
        lock (_lock)
        {
            var plans = _plans.ToList();
            plans.Sort((left, right) => left.SequenceCompareTo(right));
            return plans;
        }
    }

    private static int Hash(int[] sites)
    {
        var hash = 0;
        foreach (var site in sites)
        {
            hash = hash * 1_000_003 + site + 1;
        }

        return hash;
    }
}
