namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Side conditions in the form that the search uses. Those of a what-if may be contradictory.</summary>
/// <param name="States">The forced sites. Never changed.</param>
/// <param name="MostOpen">At most this many sites are open; <see cref="int.MaxValue"/> without a count.</param>
/// <param name="IsExact">Whether exactly that many are.</param>
internal sealed record SearchConditions(SiteState[] States, int MostOpen, bool IsExact)
{
    public bool IsCounted => MostOpen != int.MaxValue;

    public static SearchConditions From(SideConditions conditions, int siteCount)
    {
        var states = new SiteState[siteCount];
        foreach (var site in conditions.Open)
        {
            states[site] = SiteState.Open;
        }

        foreach (var site in conditions.Closed)
        {
            states[site] = SiteState.Closed;
        }

        return new SearchConditions(states, conditions.Count ?? conditions.MaxCount ?? int.MaxValue, conditions.Count is not null);
    }

    /// <summary>Whether the count can be met with this many sites open and this many undecided.</summary>
    public bool CanMeetCount(int open, int free) => open <= MostOpen && (!IsExact || open + free >= MostOpen);
}
