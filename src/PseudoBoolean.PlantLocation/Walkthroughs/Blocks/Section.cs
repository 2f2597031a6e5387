namespace PseudoBoolean.PlantLocation;

/// <summary>A section of a <see cref="Walkthrough"/>.</summary>
public sealed class Section
{
    internal Section(string id, Phrase title, IReadOnlyList<Block> blocks) => (Id, Title, Blocks) = (id, title, blocks);

    /// <summary>A word for links and scripts, such as <c>p2</c>.</summary>
    public string Id { get; }

    /// <summary>The heading.</summary>
    public Phrase Title { get; }

    /// <summary>The content, in order.</summary>
    public IReadOnlyList<Block> Blocks { get; }
}
