using Seed = FsCheck.DoNotSize<int>;

namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>What docs/trees.md says of trees.</summary>
public class TreeTests
{
    [Seeded]
    public void On_a_tree_P2_and_Kolens_matrix_are_totally_balanced_and_the_greedy_plan_is_optimal(Seed seed)
    {
        var instance = SmallInstance.Tree(seed.Item, mostNodes: 9);
        var set = new FormulationSet(Penalties.Safe(instance));
        var optimum = SmallInstance.Optimum(instance);
        foreach (var problem in new[] { set.P2, set.Reduction.Remainder, set.Kolen })
        {
            var greedy = TotalBalance.Of(problem).SolveGreedily();
            Exhaustive.AssertIsProved(problem, greedy);
            Assert.Equal(optimum, greedy.Cost);
        }

        Assert.Equal(optimum, set.GreedyPlan!.Cost);
    }

    [Fact]
    public void On_a_larger_tree_the_greedy_algorithm_agrees_with_the_search_and_the_theorem_stands_in_for_a_search_for_holes()
    {
        var instance = InstanceGenerator.Tree(70, 90, seed: 3);
        var analysis = Analysis.Of(Penalties.Safe(instance));
        Exhaustive.AssertIsProved(analysis.Formulations.P2, analysis.Formulations.Greedy!);
        Assert.Equal(PlantSolver.Solve(instance).Plan!.Cost, analysis.Formulations.GreedyPlan!.Cost);
        Assert.Equal((true, true), (analysis.Structure!.IsWeaklyChordal, analysis.Structure.IsByTheorem));
    }

    /// <summary>The experiment behind the theorem. PBOOL_TREES sets the number of trees.</summary>
    [Fact]
    public void A_full_search_finds_no_hole_in_the_graph_of_any_tree()
    {
        var count = int.TryParse(Environment.GetEnvironmentVariable("PBOOL_TREES"), out var asked) ? asked : 400;
        foreach (var seed in Enumerable.Range(0, count))
        {
            var p3 = new PackingFormulation(Penalties.Safe(SmallInstance.Tree(seed, mostNodes: 14)));
            Assert.Null(TotalBalance.Of(GraphStructure.NearestSets(p3.P1)).Cycle);
            Assert.Null(FindHole(ConflictGraph.Of(p3.G().Terms)));
        }
    }

    [Fact]
    public void Any_costs_give_a_hole_only_if_their_nearest_sets_have_a_cycle()
    {
        var outcomes = new HashSet<(bool IsBalanced, bool HasHole)>();
        foreach (var seed in Enumerable.Range(0, 1000))
        {
            var p3 = new PackingFormulation(Penalties.Safe(SmallInstance.Of(seed, mostSites: 6, mostCustomers: 6)));
            var graph = p3.RawGraph().Graph;
            var hole = FindHole(graph);
            outcomes.Add((TotalBalance.Of(GraphStructure.NearestSets(p3.P1)).Cycle is null, hole is not null));
            if (hole is not null)
            {
                Exhaustive.AssertIsHole(hole, graph.ContainsEdge);
            }
        }

        Assert.Contains((true, false), outcomes);
        Assert.Contains((false, true), outcomes);
        Assert.DoesNotContain((true, true), outcomes);
    }

    private static Hole<ConflictVertex>? FindHole(ConflictGraph graph) => WeakChordality.FindHole(graph.Vertices, graph.ContainsEdge);
}
