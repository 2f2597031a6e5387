using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Reports;

/// <summary>The best cost for each number of open sites, and its two parts.</summary>
internal static class SweepChart
{
    private const int MostLargeDots = 60;

    /// <summary>The chart, or null if there is no curve that can be drawn.</summary>
    public static Markup? Of(IReadOnlyDictionary<int, PlantSolution> sweep)
    {
        var points = sweep.Where(entry => entry.Value.Plan is not null).Select(entry => (Count: entry.Key, Plan: entry.Value.Plan!, IsProved: entry.Value.Status == SolveStatus.Optimal))
            .OrderBy(point => point.Count).ToList();
        var costs = points.SelectMany(point => new[] { point.Plan.Cost, point.Plan.FixedCost, point.Plan.TransportCost }).ToList();
        if (points.Count < 2 || !Axis.CanHold(costs))
        {
            return null;
        }

        var plot = new Plot((points[0].Count, points[^1].Count), ((double)costs.Min(), (double)costs.Max()), finestAcross: 1);
        var least = points.Min(point => point.Plan.Cost);
        var dots = points.Select(point => Svg.Dot(
            plot.At(point.Count, point.Plan.Cost),
            point.Plan.Cost == least ? 6 : points.Count <= MostLargeDots ? 3.5 : 2,
            point.Plan.Cost == least ? "least" : point.IsProved ? "total" : "unproved",
            $"{Words.Count(point.Count, "site")}: {Words.Amount(point.Plan.Cost)}{(point.IsProved ? "" : ", not proved")}"));
        var picture = plot.Draw(
            "Best cost by number of open sites", "open sites", $"{Curve("fixed", plan => plan.FixedCost)}{Curve("transport", plan => plan.TransportCost)}{Curve("total", plan => plan.Cost)}{dots}");
        var legend = Widgets.Legend(
            ("line total", "total"), ("line fixed", "fixed"), ("line transport", "transport"), ("round chosen", "cheapest"), ("round", points.TrueForAll(point => point.IsProved) ? null : "not proved"));
        return Widgets.Figure(picture, legend, $"The cheapest plan that opens exactly so many sites.");

        Markup Curve(string series, Func<Plan, Rational> read) => Svg.Line($"line {series}", points.Select(point => plot.At(point.Count, read(point.Plan))));
    }
}
