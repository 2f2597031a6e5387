namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>The plans that one record sets aside, with the multipliers that bound them. It owns its arrays.</summary>
/// <param name="Record">The record, counted from 1.</param>
/// <param name="Multipliers">Each as an excess over the customer's least cost.</param>
/// <param name="Marks">The subproblem as it was before the record.</param>
/// <param name="Decisions">Free sites, each of which sets aside the plans that decide it the other way; null to set aside all.</param>
internal sealed record SetAside<T>(long Record, T[] Multipliers, Mark[] Marks, (int Site, Mark Mark)[]? Decisions);
