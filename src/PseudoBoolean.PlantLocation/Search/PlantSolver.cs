using System.Collections.ObjectModel;
using PseudoBoolean.PlantLocation.Search;

namespace PseudoBoolean.PlantLocation;

/// <summary>Solves plant location problems exactly, by branch and bound.</summary>
/// <remarks>Cancelling does not throw: like a time limit, it makes a search return its best plan and a true bound.</remarks>
public static class PlantSolver
{
    // One case of many may take this share of the time left, so that a hard one does not starve the rest.
    private const int MostTimeShares = 4;

    /// <summary>Finds a cheapest plan, and proves it.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="conditions">What a plan must also meet, or null for nothing.</param>
    /// <param name="options">How far to go, or null for the defaults.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The conditions contradict each other, or the bound's lists pass <see cref="Limits.Cells"/>.</exception>
    public static PlantSolution Solve(this Instance instance, SideConditions? conditions = null, PlantSolveOptions? options = null, CancellationToken cancellation = default)
    {
        conditions ??= SideConditions.None;
        options ??= new PlantSolveOptions();
        conditions.Validate(instance);
        var deadline = new Deadline(options.TimeLimit, cancellation);
        return new BranchAndBound(CostsFor(instance, conditions, options), conditions, options, deadline).Run(start: null);
    }

    /// <summary>For each site, finds the cheapest plan that decides it the other way than a solution does.</summary>
    /// <param name="solution">Its conditions hold in every case, except that the site in question is turned even if they force it.</param>
    /// <param name="options">The time limit is for all the cases together. There can be no certificate.</param>
    /// <param name="cancellation">Stops the search, and leaves the remaining cases unknown.</param>
    /// <returns>A result for each site, by index; none if the solution has no plan.</returns>
    public static IReadOnlyList<PlantSolution> WhatIf(this PlantSolution solution, PlantSolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(solution);
        var conditions = solution.Conditions;
        return solution.Plan is { } plan ? SolveEach(plan.Instance, plan.Instance.SiteCount, site => Turned(site, plan), plan, options, cancellation) : [];

        SideConditions Turned(int site, Plan from) => from.OpenSites.Contains(site)
            ? conditions with { Open = [.. conditions.Open.Except([site])], Closed = [.. conditions.Closed, site] }
            : conditions with { Open = [.. conditions.Open, site], Closed = [.. conditions.Closed.Except([site])] };
    }

    /// <summary>Finds the cheapest plan for each number of open sites that the forced sites and <see cref="SideConditions.MaxCount"/> allow.</summary>
    /// <param name="instance">The instance.</param>
    /// <param name="conditions">What a plan must also meet. <see cref="SideConditions.Count"/> is ignored.</param>
    /// <param name="options">The time limit is for all the cases together. There can be no certificate.</param>
    /// <param name="cancellation">Stops the search, and leaves the remaining cases unknown.</param>
    /// <returns>A result for each count, in ascending order.</returns>
    /// <exception cref="InputException">The conditions contradict each other.</exception>
    public static IReadOnlyDictionary<int, PlantSolution> Sweep(this Instance instance, SideConditions? conditions = null, PlantSolveOptions? options = null, CancellationToken cancellation = default)
    {
        conditions = (conditions ?? SideConditions.None) with { Count = null };
        conditions.Validate(instance);
        var fewest = Math.Max(1, conditions.Open.Count);
        var most = Math.Min(conditions.MaxCount ?? int.MaxValue, instance.SiteCount - conditions.Closed.Count);
        var results = SolveEach(instance, most - fewest + 1, index => conditions with { Count = fewest + index }, null, options, cancellation);
        return new SortedList<int, PlantSolution>(results.Index().ToDictionary(entry => fewest + entry.Index, entry => entry.Item)).AsReadOnly();
    }

    private static SearchCosts CostsFor(Instance instance, SideConditions conditions, PlantSolveOptions options) =>
        SearchCosts.For(instance, (conditions.Count ?? conditions.MaxCount) is not null, options);

    // The cases share the sorted costs. Each starts from the given plan, or else from the plan of the case before it.
    private static ReadOnlyCollection<PlantSolution> SolveEach(Instance instance, int count, Func<int, SideConditions> conditionsOf, Plan? start, PlantSolveOptions? options, CancellationToken cancellation)
    {
        options ??= new PlantSolveOptions();
        if (options.Certificate is not null)
        {
            throw new ArgumentException("A certificate proves one problem, not several.", nameof(options));
        }

        var whole = new Deadline(options.TimeLimit, cancellation);
        var results = new List<PlantSolution>(count);
        SearchCosts? costs = null;
        for (var index = 0; index < count; index++)
        {
            var conditions = conditionsOf(index);
            if (whole.HasPassed)
            {
                results.Add(new PlantSolution(instance, conditions, SolveStatus.Unknown));
                continue;
            }

            costs ??= CostsFor(instance, conditions, options);
            var share = new Deadline(whole.Remaining / Math.Min(count - index, MostTimeShares), cancellation);
            results.Add(new BranchAndBound(costs, conditions, options, share).Run(start ?? results.LastOrDefault()?.Plan));
        }

        return results.AsReadOnly();
    }
}
