using System.Numerics;

namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>Random proofs, whose worth is worked out from the definition by listing every set of sites.</summary>
public sealed class CheckerSoundnessTests
{
    private const int Sites = 5;
    private const int Customers = 6;

    [Seeded(MaxTest = 600)]
    public void The_checker_accepts_exactly_the_bound_that_the_records_prove(int seed, byte size)
    {
        var trial = new Trial(new Random(seed), BigInteger.Pow(10, size % 3 == 0 ? size % 23 : 0));

        var least = trial.Records(0, trial.AllowedSets(), [.. Enumerable.Range(0, Sites).Except(trial.Conditions.Open).Except(trial.Conditions.Closed)]);

        if (least is not { } bound)
        {
            Assert.Empty(trial.AllowedSets());
            return;
        }

        // The first fixed cost is 1/2 and the other costs are multiples of it; the proof's numbers are sixths.
        var halves = -BigInteger.DivRem(-2 * bound.Numerator, bound.Denominator, out var remainder) + (remainder.Sign < 0 ? 1 : 0);
        var verdict = trial.Proof.Claim(trial.Instance, trial.Conditions, 1, HandProof.Signed(3 * halves));
        Assert.Equal((null, new Rational(halves, 2)), (verdict.Refusal, verdict.Bound));
        Assert.False(trial.Proof.Claim(trial.Instance, trial.Conditions, 1, HandProof.Signed(3 * halves + 1)).IsValid);
        Assert.All(trial.AllowedSets(), set => Assert.False(Plan.Evaluate(trial.Instance, set)?.Cost < verdict.Bound));
    }

    private sealed class Trial
    {
        private readonly Random _random;
        private readonly BigInteger _magnitude;
        private int _subproblems;

        public Trial(Random random, BigInteger magnitude)
        {
            _random = random;
            _magnitude = magnitude;
            Rational Draw() => new(random.Next(-2, 9) * magnitude, 2);
            Instance = Instance.FromFunction([0.5m, Draw(), Draw(), Draw(), Draw()], Customers, (_, _) => random.Next(4) == 0 ? null : Draw());
            Conditions = new SideConditions
            {
                Count = random.Next(3) == 0 ? random.Next(1, 5) : null,
                Open = random.Next(4) == 0 ? [1] : [],
                Closed = random.Next(4) == 0 ? [3] : [],
            };
            Conditions = Conditions with { MaxCount = random.Next(2) == 0 ? random.Next(Conditions.Count ?? 1, 6) : null };
            Proof = new HandProof(Instance, 6);
        }

        public Instance Instance { get; }

        public SideConditions Conditions { get; }

        public HandProof Proof { get; }

        public List<int[]> AllowedSets() => [.. Enumerable.Range(0, 1 << Sites)
            .Select(bits => Enumerable.Range(0, Sites).Where(site => (bits >> site & 1) == 1).ToArray())
            .Where(set => set.Length == (Conditions.Count ?? set.Length) && !(set.Length > Conditions.MaxCount))
            .Where(set => Conditions.Open.All(set.Contains) && !Conditions.Closed.Any(set.Contains))];

        // Writes records that finish a subproblem, and gives the least bound on what they set aside.
        public Rational? Records(int number, List<int[]> sets, int[] free)
        {
            _random.Shuffle(free);
            switch (free.Length == 0 ? 3 : _random.Next(1, 4))
            {
                case 1:
                    var relaxed = WriteMultipliers(1, number);
                    var decisions = free.Take(_random.Next(3)).Select(site => (Site: site, Open: _random.Next(2))).ToList();
                    Proof.Add([decisions.Count, .. decisions.Select(decision => 2 * decision.Site + decision.Open)]);
                    var kept = sets.FindAll(set => decisions.TrueForAll(decision => set.Contains(decision.Site) == (decision.Open == 1)));
                    return sets.Except(kept).Select(relaxed).Append(Records(number, kept, free[decisions.Count..])).Min();
                case 2:
                    var opened = ++_subproblems;
                    Proof.Add(2, number, free[0], opened);
                    var withSite = sets.FindAll(set => set.Contains(free[0]));
                    return new[] { Records(opened, withSite, free[1..]), Records(number, [.. sets.Except(withSite)], free[1..]) }.Min();
                default:
                    return sets.Select(WriteMultipliers(3, number)).Min();
            }
        }

        // Gives the function from a set of sites to Σ λ + Σ r.
        private Func<int[], Rational?> WriteMultipliers(int kind, int number)
        {
            var shift = _random.Next(8) == 0 ? _random.Next(70) : _random.Next(2);
            var numbers = Enumerable.Range(0, Customers).Select(_ => _random.Next(12) * _magnitude).ToList();
            Proof.Add([kind, number, shift, .. numbers]);
            var multipliers = numbers.Select((each, customer) => Costs(Enumerable.Range(0, Sites), customer).DefaultIfEmpty().Min() + new Rational(each << shift, 6));
            return set => set.Select(Instance.FixedCost)
                .Concat(multipliers.SelectMany((price, customer) => Costs(set, customer).Where(cost => cost < price).Select(cost => cost - price).Append(price)))
                .Aggregate((sum, term) => sum + term);
        }

        private IEnumerable<Rational> Costs(IEnumerable<int> sites, int customer) => sites.Select(site => Instance.Cost(site, customer)).OfType<Rational>();
    }
}
