namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Decides each site whose other state would lift the bound to the cutoff. Keeps every plan below the cutoff.</summary>
/// <remarks>
/// Under the same multipliers, closing a chosen site hands its place to the cheapest that was left, and opening another site takes
/// the place of the dearest that was taken. Both differences are exact in levels. It costs a glance at each free site.
/// </remarks>
internal static class ReducedCostFixing
{
    /// <summary>Lists the decisions for a node below the cutoff, from the last position down, so that they can be applied in order.</summary>
    /// <returns>How many there are. <paramref name="level"/> is the least bound on the plans that they set aside.</returns>
    public static int Find(Node node, Choice choice, long prune, Decision[] decisions, out long level)
    {
        var (count, leastRise) = (0, Window.Infinite);
        for (var position = node.FreeCount - 1; position >= 0; position--)
        {
            // A site that ties with both could be on either side, and rises by 0 on both.
            var ifClosed = choice.CheapestLeft - choice.ReducedCosts[position];
            var ifOpened = choice.ReducedCosts[position] - choice.DearestTaken;
            var isChosen = choice.ReducedCosts[position] <= choice.DearestTaken && ifClosed > 0;
            var rise = isChosen ? ifClosed : ifOpened;
            if (rise >= prune - node.Level)
            {
                decisions[count++] = new Decision(position, isChosen ? SiteState.Open : SiteState.Closed);
                leastRise = Math.Min(leastRise, rise);
            }
        }

        level = node.Level + leastRise;
        return count;
    }
}
