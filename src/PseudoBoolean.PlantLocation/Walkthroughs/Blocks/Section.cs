namespace PseudoBoolean.PlantLocation;

/// <summary>A section of a <see cref="Walkthrough"/>.</summary>
/// <param name="Id">A word for links and scripts, such as <c>p2</c>.</param>
/// <param name="Title">The heading.</param>
/// <param name="Blocks">The content, in order.</param>
public sealed record Section(string Id, Phrase Title, IReadOnlyList<Block> Blocks);
