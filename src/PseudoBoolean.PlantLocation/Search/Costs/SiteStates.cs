namespace PseudoBoolean.PlantLocation.Search;

/// <summary>A subproblem is a state for each site.</summary>
internal static class SiteStates
{
    public static List<int> SitesIn(this SiteState[] states, SiteState wanted)
    {
        var sites = new List<int>();
        for (var site = 0; site < states.Length; site++)
        {
            if (states[site] == wanted)
            {
                sites.Add(site);
            }
        }

        return sites;
    }
}
