namespace PseudoBoolean;

/// <summary>Writes models for other programs. What a format lacks goes into comments, from which <see cref="ModelFile.Read"/> restores it.</summary>
public static class ModelExport
{
    /// <summary>Writes a model in one of <see cref="ModelFile.WritableFormats"/>. No number is rounded.</summary>
    /// <returns>What a user of the file should know, such as that the objective was scaled or that variables were added.</returns>
    /// <exception cref="InputException">The model has parameters, which only the language can hold, or is past a limit.</exception>
    public static IReadOnlyList<string> Export(this Model model, TextWriter writer, ModelFormat format)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(writer);
        if (format == ModelFormat.Pbool)
        {
            new ModelPrinter(model, writer, Notation.Ascii).Write(withIdleVariables: true);
            writer.WriteLine();
            return [];
        }

        model.RequireNumbers($"the format {format.ToString().ToLowerInvariant()}");
        return format switch
        {
            ModelFormat.Opb => OpbWriter.Write(model, writer),
            ModelFormat.Wcnf => WcnfWriter.Write(model, writer),
            ModelFormat.Qubo => QuadraticWriter.WriteQubo(model, writer),
            ModelFormat.Bqm => QuadraticWriter.WriteBqm(model, writer),
            ModelFormat.Lp => LpWriter.Write(model, writer),
            ModelFormat.Mps => MpsWriter.Write(model, writer),
            _ => throw new ArgumentOutOfRangeException(nameof(format), $"{format} is read, not written."),
        };
    }
}
