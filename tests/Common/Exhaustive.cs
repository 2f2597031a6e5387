namespace PseudoBoolean.Testing;

/// <summary>Slow, plain answers to compare the library's with.</summary>
internal static class Exhaustive
{
    public static IEnumerable<Assignment> Assignments(IReadOnlyList<Variable> variables) => Enumerable.Range(0, 1 << variables.Count)
        .Select(bits => new Assignment(variables.Select((variable, index) => (variable, (bits >> index & 1) != 0))));

    /// <summary>Tries each column of the first uncovered row.</summary>
    public static Assignment CheapestCover(CoveringProblem problem)
    {
        var (best, least) = (Array.Empty<int>(), (Rational?)null);
        Extend([], 0);
        return new Assignment(problem.Columns.Select((column, index) => (column.Variable, best.Contains(index))));

        void Extend(int[] taken, Rational cost)
        {
            if (cost >= least)
            {
                return;
            }

            var uncovered = problem.Rows.FirstOrDefault(row => !row.Any(taken.Contains));
            (best, least) = uncovered is null ? (taken, cost) : (best, least);
            foreach (var column in uncovered ?? [])
            {
                Extend([.. taken, column], cost + problem.Columns[column].Cost.Constant);
            }
        }
    }

    public static ConflictVertex[] HeaviestPacking(ConflictGraph graph)
    {
        return Among([.. graph.Vertices]);

        ConflictVertex[] Among(ConflictVertex[] free) => free is not [var first, .. var rest] ? []
            : new[] { [first, .. Among(Array.FindAll(rest, other => !graph.ContainsEdge(first, other)))], Among(rest) }.MaxBy(WeightOf)!;
    }

    public static Rational WeightOf(IEnumerable<ConflictVertex> packing) => packing.Aggregate(Rational.Zero, (sum, vertex) => sum + vertex.Weight.Constant);

    public static void AssertIsCycle(CoveringProblem problem, CoveringCycle cycle)
    {
        var size = cycle.Rows.Count;
        Assert.True(size >= 3);
        Assert.Equal((size, size), (cycle.Rows.Distinct().Count(), cycle.Columns.Distinct().Count()));
        Assert.All(cycle.Rows, (row, place) =>
            Assert.Equal(new[] { cycle.Columns[place], cycle.Columns[(place + 1) % size] }.Order(), problem.Rows[row].Where(cycle.Columns.Contains)));
    }

    public static void AssertIsHole<T>(Hole<T> hole, Func<T, T, bool> areJoined)
    {
        var size = hole.Vertices.Count;
        Assert.True(size >= 5 && hole.Vertices.Distinct().Count() == size);
        Assert.All(hole.Vertices, (one, place) => Assert.All(
            Enumerable.Range(1, size - 1),
            gap => Assert.Equal((gap == 1 || gap == size - 1) != hole.IsAntihole, areJoined(one, hole.Vertices[(place + gap) % size]))));
    }

    /// <summary>The prices are a dual solution, and the cover costs what they come to.</summary>
    public static void AssertIsProved(CoveringProblem problem, GreedyCover greedy)
    {
        var unspent = problem.Columns.Select(column => column.Cost.Constant).ToArray();
        foreach (var (row, price) in problem.Rows.Zip(greedy.Prices))
        {
            Assert.True(price.Sign >= 0);
            Assert.All(row, column => Assert.True((unspent[column] -= price).Sign >= 0));
        }

        Assert.Equal(greedy.Cost, greedy.Prices.Aggregate(problem.Constant.Constant, (sum, price) => sum + price));
        Assert.Equal(greedy.Cost, problem.CostOf(greedy.Cover)?.Constant);
    }
}
