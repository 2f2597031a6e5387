namespace PseudoBoolean;

/// <summary>Something in an input that is valid, but was probably meant otherwise.</summary>
/// <param name="Cause">How it was read, and how to write the other meaning.</param>
/// <param name="Place">Where it is.</param>
public sealed record InputWarning(string Cause, SourcePlace Place)
{
    /// <summary>The place, the cause, and the line with a caret.</summary>
    public override string ToString() => Place.Annotate(Cause);
}
