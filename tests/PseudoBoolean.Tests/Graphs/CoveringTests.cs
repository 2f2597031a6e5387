using Seed = FsCheck.DoNotSize<int>;

namespace PseudoBoolean.Tests;

public class CoveringTests
{
    [Seeded]
    public void The_covering_problem_of_a_posiform_in_complements_has_its_minimum_and_so_has_domination(Seed seed)
    {
        var random = new Random(seed.Item);
        Variable[] variables = [.. Enumerable.Range(1, random.Next(1, 5)).Select(index => Variable.Named("y", index))];
        var function = random.Next(-5, 5) + variables.Sum(variable => random.Next(4) * variable)
            + Enumerable.Range(0, random.Next(6)).Sum(_ => new Term(random.Next(6), [.. variables.Where(_ => random.Next(2) == 0).Select(variable => ~variable)]));
        var covering = CoveringProblem.Of(function, (row, _) => Variable.Named("z", row));
        var domination = DominationProblem.Of(covering, (row, _) => Variable.Named("z", row));
        var least = Exhaustive.Assignments(variables).Min(values => function.Evaluate(values).Constant);
        foreach (var problem in new[] { covering, domination.Expanded, domination.Neighbourhoods })
        {
            var cover = Exhaustive.CheapestCover(problem);
            Assert.Equal((least, least), (problem.CostOf(cover)!.Value.Constant, function.Evaluate(cover).Constant));
            Assert.True(problem.ToModel().IsFeasible(cover));
        }

        var (columns, graph) = (domination.Expanded.Columns, domination.Graph);
        Assert.Equal(domination.EdgeCount, graph.EdgeCount);
        Assert.All(domination.Neighbourhoods.Rows, (row, vertex) =>
            Assert.Equal(Enumerable.Range(0, columns.Count).Where(other => other == vertex || graph.ContainsEdge(columns[vertex], columns[other])), row));
    }

    [Fact]
    public void Reductions_keep_the_optimum_reach_a_fixed_point_and_use_every_rule()
    {
        var fired = new HashSet<Rule>();
        foreach (var problem in Enumerable.Range(0, 500).Select(RandomProblem))
        {
            var reduction = CoveringReduction.Of(problem);
            var cover = Exhaustive.CheapestCover(reduction.Remainder);
            Assert.Null(reduction.FindFault());
            Assert.Equal(problem.CostOf(Exhaustive.CheapestCover(problem)), reduction.Remainder.CostOf(cover));
            Assert.Equal(reduction.Remainder.CostOf(cover), problem.CostOf(reduction.Lift(cover)));
            Assert.All(AllSteps(reduction.Remainder), step => Assert.NotNull(new CoveringReduction(reduction.Remainder, [step]).FindFault()));
            fired.UnionWith(reduction.Steps.Select(step => step.Rule));
        }

        Assert.Equal(5, fired.Count);
    }

    [Seeded]
    public void A_step_that_the_checker_accepts_keeps_what_its_rule_promises(Seed seed)
    {
        var problem = RandomProblem(seed.Item);
        var optima = Optima(problem, cover => cover);
        foreach (var reduction in AllSteps(problem).Select(step => new CoveringReduction(problem, [step])).Where(reduction => reduction.FindFault() is null).DistinctBy(reduction => reduction.Steps[0].Rule))
        {
            var kept = Optima(reduction.Remainder, reduction.Lift);
            Assert.Subset(optima, kept);
            Assert.InRange(kept.Count, reduction.Steps[0].Rule.Keeps == Guarantee.AllOptima ? optima.Count : 1, optima.Count);
        }
    }

    [Fact]
    public void A_matrix_has_a_cycle_or_the_greedy_cover_is_optimal()
    {
        var lengths = new HashSet<int>();
        foreach (var problem in Enumerable.Range(0, 1500).Select(RandomProblem))
        {
            var balance = TotalBalance.Of(problem);
            lengths.Add(balance.Cycle?.Rows.Count ?? 0);
            if (balance.Cycle is { } cycle)
            {
                Exhaustive.AssertIsCycle(problem, cycle);
                Assert.Throws<InvalidOperationException>(balance.SolveGreedily);
                continue;
            }

            Assert.True(CanBeEmptiedByNestPoints(problem));
            Exhaustive.AssertIsProved(problem, balance.SolveGreedily());
        }

        Assert.Superset(new HashSet<int> { 0, 3, 4 }, lengths);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(70)]
    [InlineData(201)]
    public void A_long_cycle_is_found_whole_and_its_path_is_balanced(int length)
    {
        var columns = Enumerable.Range(0, length).Select(column => new CoveringColumn(Variable.Named("y", column), 1)).ToList();
        var rows = Enumerable.Range(0, length).Select(row => new[] { row, (row + 1) % length }).ToList();
        var (ring, path) = (new CoveringProblem(columns, rows, 0), new CoveringProblem(columns, rows.Skip(1), 0));
        Exhaustive.AssertIsCycle(ring, TotalBalance.Of(ring).Cycle!);
        Assert.Equal(length / 2, TotalBalance.Of(path).SolveGreedily().Cost);
    }

    [Fact]
    public void What_is_no_covering_problem_is_refused_by_name()
    {
        var (x, y, m) = (Variable.Named("x"), Variable.Named("y"), Parameter.Named("M"));
        Assert.EndsWith("unlike 2 x ~y", Refusal(2 * x * ~y));
        Assert.EndsWith("that of z is -1", Refusal(-1 * ~x * ~y));
        Assert.EndsWith("that of x is M", Refusal(m * (Expression)x));
        Assert.Throws<InputException>(TotalBalance.Of(CoveringProblem.Of(m.AtLeast(0) * (Expression)x, (_, _) => y)).SolveGreedily);
        Assert.Throws<ArgumentException>(() => CoveringProblem.Of(~x, (_, _) => x));

        static string Refusal(Expression function) => Assert.Throws<InputException>(() => CoveringProblem.Of(function, (_, _) => Variable.Named("z"))).Cause;
    }

    private static CoveringProblem RandomProblem(int seed)
    {
        var random = new Random(seed);
        var (count, widest) = (random.Next(1, 7), random.Next(2, 5));
        return new CoveringProblem(
            Enumerable.Range(0, count).Select(column => new CoveringColumn(Variable.Named("y", column), (Rational)random.Next(8) / 2)),
            Enumerable.Range(0, random.Next(9)).Select(_ => Enumerable.Range(0, random.Next(2, widest + 1)).Select(_ => random.Next(count))),
            random.Next(-3, 3));
    }

    private static IEnumerable<CoveringStep> AllSteps(CoveringProblem problem) =>
        from rule in new[] { Rule.FreeColumn, Rule.ForcedColumn, Rule.UnusedColumn, Rule.DominatedColumn, Rule.ImpliedRow }
        let indices = Enumerable.Range(0, Math.Max(problem.Rows.Count, problem.Columns.Count))
        from subject in indices
        from witness in indices
        select new CoveringStep(rule, subject, witness);

    private static HashSet<string> Optima(CoveringProblem problem, Func<Assignment, Assignment> lift)
    {
        var least = problem.CostOf(Exhaustive.CheapestCover(problem));
        return [.. Exhaustive.Assignments([.. problem.Columns.Select(column => column.Variable)]).Where(cover => problem.CostOf(cover) == least).Select(cover => lift(cover).ToString())];
    }

    // A column whose rows are nested is on no cycle.
    private static bool CanBeEmptiedByNestPoints(CoveringProblem problem)
    {
        var rows = problem.Rows.Select(row => row.ToHashSet()).ToList();
        for (var round = 0; round < problem.Columns.Count * problem.Columns.Count; round++)
        {
            var holders = rows.FindAll(row => row.Contains(round % problem.Columns.Count));
            if (holders.All(one => holders.All(other => one.IsSubsetOf(other) || other.IsSubsetOf(one))))
            {
                holders.ForEach(row => row.Remove(round % problem.Columns.Count));
            }
        }

        return rows.All(row => row.Count == 0);
    }
}
