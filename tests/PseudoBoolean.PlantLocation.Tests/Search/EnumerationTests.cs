using FsCheck;

namespace PseudoBoolean.PlantLocation.Tests.Search;

public class EnumerationTests
{
    private static readonly PlantSolveOptions OneThread = new() { Threads = 1 };

    [Seeded(MaxTest = 500)]
    public void The_optimum_is_that_of_enumeration(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item);

        var result = Certified.Solve(problem.Instance, problem.Conditions, OneThread);

        AssertSolved(problem.Optimum, result);
        Assert.True(result.Plan is null || problem.Conditions.Allows(result.Plan));
    }

    // Listing ties makes the tree reach every optimum itself, so local search cannot hide a wrong prune.
    [Seeded(MaxTest = 500)]
    public void All_optima_are_listed_up_to_the_limit(DoNotSize<int> seed, bool isLimited, bool hasThreads)
    {
        var problem = new RandomProblem(seed.Item);
        var optimum = problem.Optimum;
        var optima = problem.AllPlans.Where(plan => plan.Cost == optimum && problem.Conditions.Allows(plan)).Select(Sites).ToHashSet();
        var limit = isLimited ? 2 : 1000;

        var result = Certified.Solve(problem.Instance, problem.Conditions, new PlantSolveOptions { MaxOptima = limit, Threads = hasThreads ? 3 : 1 });

        AssertSolved(optimum, result);
        Assert.Subset(optima, result.Optima.Select(Sites).ToHashSet());
        Assert.Equal(Math.Min(limit, optima.Count), result.Optima.Count);
        Assert.Distinct(result.Optima.Select(Sites));
        Assert.Equal(optima.Count > limit, result.HasMoreOptima);
    }

    [Seeded(MaxTest = 500)]
    public void A_gap_is_met_with_a_true_bound(DoNotSize<int> seed, byte percent)
    {
        var problem = new RandomProblem(seed.Item);
        var gap = new Rational(percent % 101, 100);

        var result = Certified.Solve(problem.Instance, problem.Conditions, OneThread with { Gap = gap });

        Assert.Equal(problem.Optimum is null, result.Status == SolveStatus.Infeasible);
        Assert.True(problem.Optimum is null || (result.Bound <= problem.Optimum && result.Gap <= gap));
    }

    [Seeded]
    public void No_time_at_all_still_gives_a_true_bound(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item);

        var result = Certified.Solve(problem.Instance, problem.Conditions, new PlantSolveOptions { TimeLimit = TimeSpan.Zero });

        Assert.True(problem.Optimum is null ? result.Plan is null : result.Bound <= problem.Optimum);
        Assert.True(result.Plan is null || problem.Conditions.Allows(result.Plan));
    }

    [Seeded]
    public void What_if_turns_each_site(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item, mostSites: 7);
        var conditions = problem.Conditions;
        var solution = problem.Instance.Solve(conditions);

        var results = solution.WhatIf();

        if (solution.Plan is not { } best)
        {
            Assert.Null(problem.Optimum);
            Assert.Empty(results);
            return;
        }

        Assert.Equal(problem.Instance.SiteCount, results.Count);
        foreach (var (site, result) in results.Index())
        {
            var freed = conditions with { Open = [.. conditions.Open.Except([site])], Closed = [.. conditions.Closed.Except([site])] };
            AssertSolved(problem.Least(plan => freed.Allows(plan) && plan.OpenSites.Contains(site) != best.OpenSites.Contains(site)), result);
            AssertSolved(problem.Least(result.Conditions.Allows), result);
        }
    }

    [Seeded]
    public void A_sweep_solves_each_count(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item, mostSites: 7);
        var conditions = problem.Conditions;
        var counts = Enumerable.Range(1, problem.Instance.SiteCount - conditions.Closed.Count)
            .Where(count => count >= conditions.Open.Count && count <= (conditions.MaxCount ?? count));

        var results = PlantSolver.Sweep(problem.Instance, conditions);

        Assert.Equal(counts, results.Keys);
        foreach (var (count, result) in results)
        {
            AssertSolved(problem.Least((conditions with { Count = count }).Allows), result);
        }
    }

    [Seeded(MaxTest = 500)]
    public void The_customers_that_no_site_can_serve_are_named(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item, mostSites: 4);
        var usable = Enumerable.Range(0, problem.Instance.SiteCount).Except(problem.Conditions.Closed).ToList();
        var unservable = Enumerable.Range(0, problem.Instance.CustomerCount).Where(customer => usable.All(site => problem.Instance.Cost(site, customer) is null));

        Assert.Equal(unservable, Certified.Solve(problem.Instance, problem.Conditions).UnservableCustomers);
    }

    private static string Sites(Plan plan) => string.Join(' ', plan.OpenSites);

    private static void AssertSolved(Rational? optimum, PlantSolution result)
    {
        Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        Assert.Equal(optimum, result.Plan?.Cost);
        Assert.Equal(optimum, result.Bound);
    }
}
