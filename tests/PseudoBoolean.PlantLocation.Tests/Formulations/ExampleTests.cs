namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>Each figure of the example of Dearing, Hammer and Simeone, and each correction of docs/departures.md.</summary>
public class ExampleTests
{
    private static readonly Instance Example = SmallInstance.Table1;
    private static readonly FormulationSet Symbolic = new(Penalties.Symbolic(Example));
    private static readonly BooleanFormulation P1 = Symbolic.P1;
    private static readonly PackingFormulation P3 = new(Penalties.Given(Example, 5));

    [Fact]
    public void The_tree_gives_the_table()
    {
        var tree = InstanceFile.Read(SourceText.FromFile(Repository.PathOf("docs/examples/tree.json"))).Instance;
        Assert.Equal(P1.RawF().ToString(), new BooleanFormulation(Penalties.Symbolic(tree)).RawF().ToString());
    }

    [Fact]
    public void There_are_three_optima_and_1_with_3_is_not_one()
    {
        Assert.Equal(["1: 15", "3: 13", "1 3: 17", "4: 16", "1 4: 13", "3 4: 13", "1 3 4: 17"], SmallInstance.Plans(Example).Select(plan => $"{NamesOf(plan)}: {plan.Cost}"));
        Assert.Equal(["1 4", "3", "3 4"], PlantSolver.Solve(Example, options: new PlantSolveOptions { MaxOptima = 10 }).Optima.Select(NamesOf).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_functions_are_those_of_the_report()
    {
        Assert.Equal("y3 + 2 y1 ~y3 + 4 ~y1 ~y3 y4 + M2 ~y1 ~y3 ~y4", Text(P1.T(1)));
        Assert.Equal("5 y1 + 7 y3 + 5 y4 + 3 y1 ~y3 + ~y1 y3 + 5 y3 ~y4 + 7 y1 ~y3 ~y4 + 11 ~y1 ~y3 y4 + M ~y1 ~y3 ~y4", Text(P1.F()));
        Assert.Equal("1 + ~y3 + 2 ~y1 ~y3 + (M2 - 4) ~y1 ~y3 ~y4", Text(P1.TPrime(1)));
        Assert.Equal("2 + 5 y1 + ~y1 + 6 y3 + 2 ~y3 + 4 y4 + 4 ~y4 + 7 ~y1 ~y3 + 2 ~y3 ~y4 + (M - 18) ~y1 ~y3 ~y4", Text(P1.FPrime()));
        Assert.Equal("9 + 4 y1 + 4 y3 + 7 ~y1 ~y3 + 2 ~y3 ~y4 + (M - 18) ~y1 ~y3 ~y4", Text(P1.ReducedFPrime()));
        Assert.Equal("M2 + (1 - M2) y3 + (2 - M2) y1 ~y3 + (4 - M2) ~y1 ~y3 y4", Text(P1.TDoublePrime(1)));
        Assert.Equal("-25 + 3 y3 + 5 y4 + 7 y1 ~y3 + 4 ~y1 y3 + 5 y3 ~y4 + 3 y1 ~y3 ~y4 + 4 ~y1 ~y3 y4", Text(P3.ReducedG()));
    }

    [Fact]
    public void Opening_site_4_leaves_one_row_of_P2_and_two_of_the_optima()
    {
        var reduction = CoveringReduction.Of(Symbolic.P2);
        Assert.Equal((6, 3), (reduction.Problem.Columns.Count, reduction.Problem.Rows.Count));
        Assert.Equal([2], Symbolic.FreeSites);
        Assert.Equal((Rule.FreeColumn, Guarantee.OneOptimum), (reduction.Steps[0].Rule, reduction.Steps[0].Rule.Keeps));

        var opened = new CoveringReduction(reduction.Problem, reduction.Steps.Take(3));
        Assert.Single(opened.Remainder.Rows);
        Assert.Equal("y1 + y3 + z13 >= 1", opened.Remainder.ConstraintOf(0).ToString());
        var optimal = Exhaustive.Assignments([.. opened.Remainder.Columns.Select(column => column.Variable)]).Where(cover => opened.Remainder.CostOf(cover) == 13);
        Assert.Equal(["1 4", "3 4"], optimal.Select(cover => NamesOf(P1.ToPlan(opened.Lift(cover))!)));
    }

    [Fact]
    public void Kolen_needs_17_rows_and_20_variables() => Assert.Equal((17, 20), (Symbolic.Kolen.Rows.Count, Symbolic.Kolen.Columns.Count));

    [Fact]
    public void The_graph_has_74_edges_and_shrinks_to_13()
    {
        var (raw, summed, reduced) = (P3.RawGraph(), ConflictGraph.Of(P3.G().Terms), new FormulationSet(P3.P1.Penalties).Graph);
        Assert.Equal((18, 74, -40, 27), Figures(raw.Graph));
        Assert.Equal((11, 23, -40, 27), Figures(summed));
        Assert.Equal((7, 13, -25, 12), Figures(reduced));
        Assert.Equal((18, 30), (raw.ChoGraph().VertexCount, raw.ChoGraph().EdgeCount));

        static (int, long, Rational, Rational) Figures(ConflictGraph graph) =>
            (graph.VertexCount, graph.Edges.Count(), graph.Constant.Constant, Exhaustive.WeightOf(Exhaustive.HeaviestPacking(graph)));
    }

    [Fact]
    public void A_total_penalty_of_14_is_enough_for_P1_but_would_give_P2_the_optimum_9()
    {
        var fourteen = Penalties.Given(Example, 2.8m);
        var function = new BooleanFormulation(fourteen).ReducedFPrime();
        Assert.Equal(13, Exhaustive.Assignments(P1.Variables).Min(values => function.Evaluate(values).Constant));
        Assert.Contains("M = 14 is below 18", Assert.Throws<InputException>(() => new FormulationSet(fourteen).P2).Cause);
        Assert.Null(Penalties.Given(Example, 3.6m).WhyUnfitFor(Formulation.P2));

        var model = new FormulationSet(Penalties.Given(Example, 3.8m)).P2.ToModel();
        var lowered = model.Objective - (19 - 14) * Variable.Named("z134");
        Assert.Equal(9, Exhaustive.Assignments(model.Variables).Where(model.IsFeasible).Min(values => lowered.Evaluate(values).Constant));
    }

    [Fact]
    public void G_needs_each_penalty_to_reach_the_dearest_cost()
    {
        var low = Penalties.Given(Example, 3.6m);
        Assert.Contains(new BooleanFormulation(low).TDoublePrime(0).Terms, term => term.Degree > 0 && term.Coefficient.Constant.Sign > 0);
        Assert.EndsWith("so G would be no posiform", low.WhyUnfitFor(Formulation.P3));
        Assert.Equal(18, new PackingFormulation(Penalties.Given(Example, 4)).RawGraph().Graph.VertexCount);
    }

    [Fact]
    public void A_total_penalty_equal_to_the_optimum_ties_with_opening_nothing()
    {
        var nothing = new Assignment(P1.Variables.Select(site => (site, false)));
        Assert.Equal("M", P1.F().Evaluate(nothing).ToString());
        Assert.Contains("M = 13, which is not above 13", Penalties.Given(Example, 2.6m).WhyUnfitFor(Formulation.P1));
        Assert.Null(Penalties.Given(Example, 2.61m).WhyUnfitFor(Formulation.P1));
    }

    [Fact]
    public void Penalties_from_a_plan_pass_the_reports_rule_and_the_dearest_cost()
    {
        // The plan {1, 3, 4} serves for 0 1 0 0 1 and has f*/d = 3; the dearest costs are 4 4 3 4 3.
        Assert.Equal("5 5 4 5 5", string.Join(' ', Penalties.FromPlan(Plan.Evaluate(Example, [0, 1, 2])!).Values));
    }

    [Theory]
    [InlineData(17, false)]
    [InlineData(18, true)]
    public void The_penalty_column_is_dominated_only_if_a_site_costs_no_more_than_M_less_the_dearest_costs(int total, bool isDominated)
    {
        // Each site costs 2, and the dearest costs add up to 16. M = 17 is above every fixed cost and the optimum.
        var p2 = new FormulationSet(Penalties.Given(Instance.FromMatrix([2, 2, 2], [[1, 8], [1, 1], [8, 1]]), (Rational)total / 2)).P2;
        Assert.Equal(isDominated, new CoveringReduction(p2, [new CoveringStep(Rule.DominatedColumn, p2.Columns.Count - 1, 0)]).FindFault() is null);
    }

    [Fact]
    public void One_customer_and_three_sites_keep_five_vertices() =>
        Assert.Equal(5, new FormulationSet(Penalties.Given(Instance.FromMatrix([1, 1, 1], [[1], [2], [3]]), 10)).Graph.VertexCount);

    [Fact]
    public void Customers_share_a_term_when_their_nearer_sites_are_the_same_set()
    {
        // Their orders, 1 2 3 4 5 and 2 1 3 5 4, agree neither before the third site nor after it.
        var p1 = new BooleanFormulation(Penalties.Safe(Instance.FromMatrix([9, 9, 9, 9, 9], [[1, 2], [2, 1], [3, 4], [5, 8], [6, 7]])));
        var y = p1.Variables;
        Assert.Equal(3 + 4, p1.F().CoefficientOf(~y[0], ~y[1], y[2]));
        Assert.Equal(1 + 2, p1.FPrime().CoefficientOf(~y[0], ~y[1]));
    }

    private static string NamesOf(Plan plan) => string.Join(' ', plan.OpenSites.Select(site => Example.SiteNames[site]));

    private static string Text(Expression function) => Phrase.Of($"{function}").ToString();
}
