using Seed = FsCheck.DoNotSize<int>;

namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>The report's identities and equivalences, on random instances and at every assignment.</summary>
public class EquivalenceTests
{
    [Seeded]
    public void The_three_transport_costs_agree_and_the_products_of_identity_6_add_up_to_1(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item);
        var penalties = Penalties.Symbolic(instance);
        var (p1, p3) = (new BooleanFormulation(penalties), new PackingFormulation(penalties));
        for (var customer = 0; customer < instance.CustomerCount; customer++)
        {
            Expression[] forms = [p1.T(customer), Recorded.Checked(steps => p1.TPrime(customer, steps)), Recorded.Checked(steps => p1.TDoublePrime(customer, steps))];
            Assert.Equal((Form)1, Recorded.Checked(p3.Partition(customer).ReduceCommonFactors));
            foreach (var values in Exhaustive.Assignments(p1.Variables))
            {
                var cheapest = Enumerable.Range(0, instance.SiteCount).Where(site => values[p1.Variables[site]]).Min(site => instance.Cost(site, customer));
                Assert.All(forms, form => Assert.Equal(cheapest is { } cost ? cost : penalties.Values[customer], form.Evaluate(values)));
                Assert.Equal(1, p3.Partition(customer).Evaluate(values));
            }
        }
    }

    [Seeded]
    public void F_is_F_prime_and_minus_G(Seed seed)
    {
        var p3 = new PackingFormulation(AnyPenalties(seed.Item));
        Expression[] forms = [p3.P1.ReducedFPrime(), -p3.RawG(), -Recorded.Checked(p3.G), -Recorded.Checked(p3.ReducedG)];
        var function = p3.P1.F();
        Assert.All(Exhaustive.Assignments(p3.P1.Variables), values => Assert.All(forms, form => Assert.Equal(function.Evaluate(values), form.Evaluate(values))));
    }

    [Seeded]
    public void Substitution_12_picks_the_nearest_open_site_and_turns_P5_into_P1_and_P3(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item);
        var (p5, p3) = (new StrongFormulation(instance), new PackingFormulation(Penalties.Safe(instance)));
        for (var customer = 0; customer < instance.CustomerCount; customer++)
        {
            var products = p5.Nearest(customer).Variables.Values.Zip(p3.P1.OrderingOf(customer)).ToList();
            Assert.All(SmallInstance.Plans(instance), plan =>
                Assert.Equal(plan.ServedBy[customer], Assert.Single(products, product => product.First.Evaluate(p3.P1.ToAssignment(plan)) == 1).Second));
            Assert.Equal(Form.Zero, Recorded.Checked(steps => p5.LinkViolation(customer, steps)));
            Assert.Equal(p3.Partition(customer)[^1].ToForm(), Recorded.Checked(steps => p5.Shortfall(customer, steps)));
        }

        Assert.Equal(p3.P1.F(), p5.Penalized(p3.P1.Penalties));
        Assert.True(Recorded.Checked(steps => p5.Lagrangian(p3.P1.Penalties, steps)).IsSameFunctionAs(-p3.G()));
    }

    [Seeded]
    public void P1_and_each_covering_problem_have_the_optimum_and_lift_to_a_plan_of_that_cost(Seed seed)
    {
        var p1 = new BooleanFormulation(AnyPenalties(seed.Item));
        var (function, optimum) = (p1.F(), SmallInstance.Optimum(p1.Penalties.Instance));
        var best = Exhaustive.Assignments(p1.Variables).MinBy(values => function.Evaluate(values).Constant)!;
        Assert.Equal((optimum, optimum), (function.Evaluate(best).Constant, p1.ToPlan(best)!.Cost));
        var (set, raw) = (new FormulationSet(p1.Penalties), new FormulationSet(p1.Penalties, isRaw: true));
        foreach (var problem in new[] { set.P2, raw.P2, set.Kolen, set.Domination.Neighbourhoods, raw.Domination.Expanded })
        {
            var cover = Exhaustive.CheapestCover(problem);
            Assert.Equal((optimum, optimum), (problem.CostOf(cover)!.Value.Constant, p1.ToPlan(cover)!.Cost));
        }
    }

    [Seeded]
    public void Reduced_P2_has_the_optimum_and_lifts_to_a_plan_of_that_cost(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item, mostSites: 6, mostCustomers: 7);
        var formulations = new FormulationSet(seed.Item % 2 == 0 ? Penalties.Safe(instance) : Penalties.Symbolic(instance));
        var (reduction, optimum) = (formulations.Reduction, SmallInstance.Optimum(instance));
        var left = reduction.Remainder.WithCosts(Penalties.AtLowerBounds);
        var cover = Exhaustive.CheapestCover(left);
        Assert.Null(reduction.FindFault());
        Assert.Equal((optimum, optimum), (left.CostOf(cover)!.Value.Constant, formulations.P1.ToPlan(reduction.Lift(cover))!.Cost));
        Assert.Equal(optimum, formulations.GreedyPlan?.Cost ?? optimum);
    }

    [Seeded]
    public void P4_has_the_optimum_and_packings_map_to_plans_and_back(Seed seed)
    {
        var p3 = new PackingFormulation(AnyPenalties(seed.Item, mostCustomers: 3));
        var instance = p3.P1.Penalties.Instance;
        foreach (var graph in new[] { p3.RawGraph().Graph, ConflictGraph.Of(p3.G().Terms), ConflictGraph.Of(p3.ReducedG().Terms) })
        {
            var packing = Exhaustive.HeaviestPacking(graph);
            Assert.Equal(-SmallInstance.Optimum(instance), graph.Constant + Exhaustive.WeightOf(packing));
            Assert.Equal(SmallInstance.Optimum(instance), p3.ToPlan(graph, packing)!.Cost);
            Assert.All(SmallInstance.Plans(instance), plan => Assert.Equal(-plan.Cost, graph.Constant + Exhaustive.WeightOf(p3.ToPacking(graph, plan))));
        }
    }

    [Seeded]
    public void P5_has_the_optimum_and_its_sites_are_a_plan_of_that_cost(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item, mostSites: 2 + (seed.Item & 1), mostCustomers: 3 - (seed.Item & 1), negatives: true);
        var model = new StrongFormulation(instance).ToModel();
        var best = Exhaustive.Assignments(model.Variables).Where(values => model.Constraints.All(row => row.HoldsAt(values))).MinBy(values => model.Objective.Evaluate(values).Constant)!;
        Assert.Equal(SmallInstance.Optimum(instance), model.Objective.Evaluate(best).Constant);
        Assert.Equal(SmallInstance.Optimum(instance), new BooleanFormulation(Penalties.Safe(instance)).ToPlan(best)!.Cost);
    }

    [Seeded]
    public void Sizes_keep_their_bounds_and_the_analysis_has_the_true_ones(Seed seed)
    {
        var penalties = AnyPenalties(seed.Item);
        var (p, d) = (penalties.Instance.SiteCount, penalties.Instance.CustomerCount);
        var (set, raw) = (new FormulationSet(penalties), new FormulationSet(penalties, isRaw: true));
        var sizes = Analysis.Of(penalties).Sizes.ToDictionary(size => size.Name);
        Assert.Equal((set.Kolen.Columns.Count, set.Kolen.Rows.Count), (sizes["Kolen"].VariableCount, sizes["Kolen"].RowCount));
        Assert.Equal((set.P5.ToModel().Variables.Count, set.P5.ToModel().Constraints.Count), (sizes["P5"].VariableCount, sizes["P5"].RowCount));
        Assert.Equal((raw.F.Count, raw.G.Count, raw.Graph.VertexCount), (sizes["F raw"].TermCount, sizes["G raw"].TermCount, sizes["P4 raw"].VertexCount));

        var drawn = set.P3.RawGraph();
        var cho = drawn.ChoGraph();
        Assert.Equal((cho.EdgeCount, cho.EdgeCount), (drawn.ChoEdgeCount, sizes["Cho et al."].EdgeCount));
        Assert.All(cho.Edges, edge => Assert.True(drawn.Graph.ContainsEdge(edge.Source, edge.Target)));
        Assert.True(set.P2.Rows.Count <= set.Kolen.Rows.Count);
        if (penalties.Orderings.AllowsEveryPair)
        {
            var nearest = Enumerable.Range(0, d).Select(customer => set.P1.OrderingOf(customer)[0]).Distinct().Count();
            Assert.True(set.P2.Columns.Count <= d * (p - 1) + p + 1 && set.P2.Rows.Count <= d * (p - 1) + 1);
            Assert.Equal(d * p + p, raw.Graph.VertexCount);
            Assert.True(set.Graph.VertexCount <= d * p + p - nearest);
        }
    }

    [Seeded]
    public void Whatever_penalty_a_formulation_accepts_gives_the_optimum(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item, negatives: seed.Item % 3 == 0);
        var optimal = SmallInstance.Plans(instance).MinBy(plan => plan.Cost)!;
        foreach (var penalties in Enumerable.Range(-4, 18).Select(each => Penalties.Given(instance, each, optimal)).Where(given => given.WhyUnfitFor(Formulation.P1) is null).Take(4))
        {
            var set = new FormulationSet(penalties);
            Assert.All(Exhaustive.Assignments(set.P1.Variables).Where(values => set.P1.ToPlan(values) is null), values => Assert.True(set.F.Evaluate(values).Constant > optimal.Cost));
            if (penalties.WhyUnfitFor(Formulation.P2) is null)
            {
                Assert.Equal(optimal.Cost, set.P1.ToPlan(Exhaustive.CheapestCover(set.P2))!.Cost);
            }

            if (penalties.WhyUnfitFor(Formulation.P4) is null)
            {
                Assert.Equal(optimal.Cost, set.P3.ToPlan(set.Graph, Exhaustive.HeaviestPacking(set.Graph))!.Cost);
            }
        }
    }

    [Fact]
    public void An_instance_large_enough_for_threads_gives_the_same_forms()
    {
        var p3 = new PackingFormulation(Penalties.Safe(InstanceGenerator.KoerkelGhosh(70, 90, seed: 1)));
        var plan = Plan.Evaluate(p3.P1.Penalties.Instance, [3, 68])!;
        Assert.All<Expression>([p3.P1.F(), p3.P1.ReducedFPrime(), -p3.ReducedG()], form => Assert.Equal(plan.Cost, form.Evaluate(p3.P1.ToAssignment(plan))));
    }

    /// <summary>Safe, derived from a plan, or where that is accepted the dearest cost itself, which makes some terms 0.</summary>
    private static Penalties AnyPenalties(int seed, int mostCustomers = 4)
    {
        var instance = SmallInstance.Of(seed, mostCustomers: mostCustomers);
        var dearest = Enumerable.Range(0, instance.SiteCount).Max(site => Enumerable.Range(0, instance.CustomerCount).Max(customer => instance.Cost(site, customer)));
        return seed % 3 == 0 ? Penalties.FromPlan(SmallInstance.Plans(instance).Last())
            : seed % 2 == 0 && Penalties.Given(instance, dearest!.Value) is var least && least.WhyUnfitFor(Formulation.P4) is null ? least
            : Penalties.Safe(instance);
    }
}
