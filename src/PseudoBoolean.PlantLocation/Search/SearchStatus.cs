namespace PseudoBoolean.PlantLocation;

/// <summary>What a search has established.</summary>
public enum SearchStatus
{
    /// <summary>It stopped before it had found a plan or shown that there is none.</summary>
    Unknown,

    /// <summary>It found a plan, and stopped with a bound below that plan's cost.</summary>
    Feasible,

    /// <summary>It found a plan, and no plan is cheaper.</summary>
    Optimal,

    /// <summary>No plan serves every customer under the side conditions.</summary>
    Infeasible,
}
