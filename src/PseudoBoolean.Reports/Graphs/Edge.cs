namespace PseudoBoolean.Reports;

/// <summary>An edge of a <see cref="Diagram"/>, between the vertices at two indices.</summary>
internal sealed record Edge(int From, int To)
{
    public string Classes { get; init; } = "";

    public Label? Label { get; init; }

    /// <summary>The length that a layout aims at, as a multiple of the usual.</summary>
    public double Length { get; init; } = 1;

    /// <summary>How far its middle is to the left of the straight line, or null if that is not settled.</summary>
    public double? Bend { get; set; }
}
