namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>What a subproblem says about a site.</summary>
internal enum Mark : byte
{
    Free,
    Open,
    Closed,
}
