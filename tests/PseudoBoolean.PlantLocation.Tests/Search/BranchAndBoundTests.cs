using System.Numerics;
using FsCheck;

namespace PseudoBoolean.PlantLocation.Tests.Search;

/// <summary>Instances too large to enumerate, where the checker is the judge.</summary>
public class BranchAndBoundTests
{
    private static readonly Instance Hard = InstanceGenerator.KoerkelGhosh(300, 300, seed: 1);

    [Seeded(MaxTest = 60)]
    public void Middling_instances_of_every_kind_are_proved(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item, mostSites: 45, mostCustomers: 60);

        var result = Certified.Solve(problem.Instance, problem.Conditions, new PlantSolveOptions { Threads = 2 });

        Assert.Contains(result.Status, new[] { SolveStatus.Optimal, SolveStatus.Infeasible });
    }

    [Fact]
    public void One_thread_repeats_itself_to_the_byte_and_more_find_the_same_value()
    {
        var instance = InstanceGenerator.KoerkelGhosh(170, 170, seed: 2);
        using MemoryStream first = new(), second = new();

        var result = PlantSolver.Solve(instance, options: new PlantSolveOptions { Threads = 1, Certificate = first });
        PlantSolver.Solve(instance, options: new PlantSolveOptions { Threads = 1, Certificate = second });
        var shared = Certified.Solve(instance, options: new PlantSolveOptions { Threads = 4 });

        Assert.True(result.NodeCount > 1500, "The tree must be large enough for threads to share.");
        Assert.True(first.ToArray().AsSpan().SequenceEqual(second.ToArray()));
        Assert.Equal(result.Bound, shared.Bound);
        Assert.Equal(SolveStatus.Optimal, shared.Status);
    }

    [Fact]
    public void A_cancelled_search_certifies_its_plan_and_bound()
    {
        using var cancellation = new CancellationTokenSource();
        var reports = new List<PlantSolveProgress>();
        var progress = new Listener(report =>
        {
            reports.Add(report);
            if (report.NodeCount > 1500)
            {
                cancellation.Cancel();
            }
        });

        var result = Certified.Solve(Hard, options: new PlantSolveOptions { Threads = 3, Progress = progress }, cancellation: cancellation.Token);

        Assert.Equal(SolveStatus.Feasible, result.Status);
        Assert.Equal(reports.Select(report => report.Bound).Order(), reports.Select(report => report.Bound));
        Assert.All(reports, report => Assert.True(report.Bound < result.Plan!.Cost && report.Value >= result.Plan.Cost));
    }

    [Fact]
    public void The_history_closes_in_on_the_result()
    {
        var result = PlantSolver.Solve(Hard, options: new PlantSolveOptions { Gap = new Rational(1, 50) });

        Assert.Equal(result.Plan!.Cost, result.History[^1].Value);
        Assert.Equal(result.Bound, result.History[^1].Bound);
        Assert.True(result.History[0].Bound < result.Bound);
        Assert.All(result.History.Zip(result.History.Skip(1)), pair =>
            Assert.True(pair.First.Bound <= pair.Second.Bound && pair.First.Value >= pair.Second.Value && pair.First.Elapsed <= pair.Second.Elapsed));
    }

    [Fact]
    public void Cases_that_were_never_started_are_unknown()
    {
        var results = PlantSolver.Sweep(Hard, options: new PlantSolveOptions { TimeLimit = TimeSpan.Zero });

        Assert.Equal(Hard.SiteCount, results.Values.Count(result => result is { Status: SolveStatus.Unknown, Bound: null }));
    }

    [Fact]
    public void A_full_disk_stops_every_thread_and_reaches_the_caller()
    {
        using var full = new MemoryStream(new byte[500_000]);

        Assert.Throws<NotSupportedException>(() => PlantSolver.Solve(Hard, options: new PlantSolveOptions { Threads = 3, Certificate = full }));
    }

    // Points on a line have a tight bound. With every site doubled there are too many optima to visit, so the bound must close exactly.
    [Theory]
    [InlineData(0, null)]
    [InlineData(6, null)]
    [InlineData(20, null)]
    [InlineData(20, 25)]
    [InlineData(45, null)]
    public void A_tight_bound_closes_on_fine_costs_with_many_tied_optima(int digits, int? count)
    {
        var random = new Random(digits);
        var places = Enumerable.Range(0, 120).Select(place => Rough(20 * place)).ToArray();
        var fixedCosts = Enumerable.Range(0, 60).Select(_ => Rough(100)).SelectMany(cost => new[] { cost, cost }).ToArray();
        var instance = Instance.FromFunction(fixedCosts, places.Length, (site, customer) => (places[site / 2 * 2] - places[customer]).Abs());

        var result = Certified.Solve(instance, new SideConditions { Count = count }, new PlantSolveOptions { Threads = 1, TimeLimit = TimeSpan.FromSeconds(20) });

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.InRange(result.NodeCount, 1, 500);

        Rational Rough(int least) => Enumerable.Range(0, digits).Aggregate(new BigInteger(least + random.Next(20)), (number, _) => 10 * number + random.Next(10));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(40)]
    public void Points_give_the_same_optimum_as_their_matrix(int? count)
    {
        var points = InstanceGenerator.Euclidean(200, 600, seed: 3);
        var matrix = Instance.FromFunction([.. Enumerable.Range(0, points.SiteCount).Select(points.FixedCost)], points.CustomerCount, points.Cost);
        var conditions = new SideConditions { Count = count };

        var result = Certified.Solve(points, conditions);

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(PlantSolver.Solve(matrix, conditions).Bound, result.Bound);
    }

    [Fact]
    public void Lists_that_pass_the_limit_on_cells_are_refused()
    {
        var points = InstanceGenerator.Euclidean(1500, 1500, seed: 3, fixedCost: 1);
        using var limit = Limits.Cells.Override(100);

        var refusal = Assert.Throws<LimitExceededException>(() => PlantSolver.Solve(points));
        Assert.Same(Limits.Cells, refusal.Limit);
        Assert.Matches("^the bound would keep [0-9,]+ pairs", refusal.Cause);
    }

    private sealed class Listener(Action<PlantSolveProgress> listen) : IProgress<PlantSolveProgress>
    {
        public void Report(PlantSolveProgress value) => listen(value);
    }
}
