using Seed = FsCheck.DoNotSize<int>;

namespace PseudoBoolean.PlantLocation.Tests;

public class BooleanFormulationTests
{
    [Seeded]
    public void F_and_F_prime_are_the_cost_of_each_plan_and_no_other_assignment_is_as_cheap_as_the_best(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item, negatives: seed.Item % 2 == 0);
        var p1 = new BooleanFormulation(seed.Item % 3 == 0 ? Penalties.Safe(instance) : Penalties.FromPlan(SmallInstance.Plans(instance).Last()));
        Expression[] forms = [p1.RawF(), Recorded.Checked(p1.F), p1.RawFPrime(), Recorded.Checked(p1.FPrime), Recorded.Checked(p1.ReducedFPrime)];
        var optimum = SmallInstance.Optimum(instance);
        foreach (var assignment in Exhaustive.Assignments(p1.Variables))
        {
            var value = Assert.Single(forms.Select(form => form.Evaluate(assignment)).Distinct()).Constant;
            Assert.True(p1.ToPlan(assignment) is { } plan ? value == plan.Cost : value > optimum);
        }
    }

    [Seeded]
    public void Symbolic_penalties_give_one_function_and_free_sites_keep_an_optimum(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item, negatives: seed.Item % 2 == 0);
        var p1 = new BooleanFormulation(Penalties.Symbolic(instance));
        var reduced = Recorded.Checked(p1.ReducedFPrime);
        Assert.True(reduced.IsSameFunctionAs(Recorded.Checked(p1.F)));
        var free = new FormulationSet(p1.Penalties).FreeSites;
        Assert.Equal(SmallInstance.Optimum(instance), SmallInstance.Plans(instance).Where(plan => free.All(plan.OpenSites.Contains)).Min(plan => plan.Cost));
        Assert.All(
            Exhaustive.Assignments(p1.Variables).Where(assignment => p1.ToPlan(assignment) is null),
            unserved => Assert.True(reduced.Evaluate(unserved).LowerBound > SmallInstance.Optimum(instance)));
    }

    /// <summary>The bound that the search prunes with, for any multipliers.</summary>
    [Seeded]
    public void F_less_the_Lagrangian_bound_is_a_posiform_wherever_a_plant_is_open(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item, negatives: true);
        var p1 = new BooleanFormulation(Penalties.Safe(instance));
        var random = new Random(~seed.Item);
        var reducedCosts = Enumerable.Range(0, instance.SiteCount).Select(instance.FixedCost).ToArray();
        var (bound, slack, unserved) = (Rational.Zero, Form.Zero, Form.Zero);
        for (var customer = 0; customer < instance.CustomerCount; customer++)
        {
            var multiplier = (Rational)random.Next(-10, 40) / 3;
            var ordering = p1.OrderingOf(customer);
            Form allClosed = 1;
            foreach (var (rank, site) in ordering.Index())
            {
                var servedHere = allClosed * p1.Variables[site];
                slack += Rational.Max(0, -Saving(site)) * servedHere;
                slack += ordering.Skip(rank + 1).Sum(later => Rational.Max(0, Saving(later)) * servedHere * p1.Variables[later]);
                reducedCosts[site] -= Rational.Max(0, Saving(site));
                allClosed *= ~p1.Variables[site];
            }

            bound += multiplier;
            unserved += (p1.Penalties.Values[customer] - multiplier) * allClosed;

            Rational Saving(int site) => multiplier - instance.Cost(site, customer)!.Value;
        }

        foreach (var (site, cost) in reducedCosts.Index())
        {
            bound += Rational.Min(0, cost);
            slack += cost.Abs() * (cost.Sign >= 0 ? p1.Variables[site] : ~p1.Variables[site]);
        }

        var steps = new DerivationRecorder();
        Assert.Null((p1.F() - bound).FindDifference(slack + unserved, steps));
        Assert.Null(steps.ToDerivation().FindFault());
        Assert.Equal(slack, slack.ToPosiform());
        Assert.True(slack.Constant.IsZero);
        Assert.All(SmallInstance.Plans(instance), plan => Assert.True(unserved.Evaluate(p1.ToAssignment(plan)).IsZero));
    }

    [Fact]
    public void A_customer_out_of_range_is_misuse()
    {
        var set = new FormulationSet(Penalties.Safe(SmallInstance.Table1));
        Func<int, object>[] parts =
        [
            set.P1.OrderingOf, set.P1.T, customer => set.P1.TPrime(customer), customer => set.P1.TDoublePrime(customer), set.P3.Partition,
            set.P5.Nearest, customer => set.P5.LinkViolation(customer), customer => set.P5.Shortfall(customer),
        ];

        Assert.All(parts, part => Assert.Throws<ArgumentOutOfRangeException>("customer", () => part(5)));
    }
}
