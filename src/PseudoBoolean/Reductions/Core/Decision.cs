namespace PseudoBoolean;

/// <summary>A variable is given a value, or is tied to a literal of another.</summary>
/// <param name="Variable">Its index.</param>
/// <param name="Image"><see cref="Restriction.Zero"/>, <see cref="Restriction.One"/> or a packed literal.</param>
internal sealed record Decision(int Variable, int Image)
{
    public static Decision MakeTrue(int literal) =>
        new(PackedLiteral.VariableOf(literal), PackedLiteral.IsComplemented(literal) ? Restriction.Zero : Restriction.One);
}
