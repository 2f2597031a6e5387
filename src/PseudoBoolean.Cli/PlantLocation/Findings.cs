using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>What a <see cref="PlantStudy"/> was asked and what it found: all that the reports need.</summary>
internal sealed record Findings(
    Instance Instance,
    SideConditions Conditions,
    SearchOptions Options,
    SearchResult Best,
    IReadOnlyList<SearchResult>? WhatIf,
    IReadOnlyDictionary<int, SearchResult>? Sweep,
    bool Interrupted,
    double Seconds)
{
    public bool ListsOptima => Options.MaxOptima > 0;

    /// <summary>A stopped search lists its equally good plans, which need not be optimal.</summary>
    public IReadOnlyList<Plan> ProvedOptima => Best.Status == SearchStatus.Optimal ? Best.Optima : [];

    public long Nodes => Best.Nodes + (WhatIf?.Sum(result => result.Nodes) ?? 0) + (Sweep?.Values.Sum(result => result.Nodes) ?? 0);
}
