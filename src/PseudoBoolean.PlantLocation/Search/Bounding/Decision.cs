namespace PseudoBoolean.PlantLocation.Search;

/// <summary>A state for the site at a position of <see cref="Node.FreeRows"/>.</summary>
internal readonly record struct Decision(int Position, SiteState State);
