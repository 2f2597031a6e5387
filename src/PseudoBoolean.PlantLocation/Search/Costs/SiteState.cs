namespace PseudoBoolean.PlantLocation.Search;

/// <summary>What a subproblem has decided about a site.</summary>
internal enum SiteState : byte
{
    Free,
    Open,
    Closed,
}
