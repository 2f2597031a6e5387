namespace PseudoBoolean.PlantLocation;

/// <summary>A kind of file that holds an instance.</summary>
public enum InstanceFormat
{
    /// <summary>OR-Library's warehouse location files.</summary>
    Orlib,

    /// <summary>UflLib's simple format.</summary>
    Ufllib,
}
