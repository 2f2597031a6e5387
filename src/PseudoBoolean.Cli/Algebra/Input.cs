namespace PseudoBoolean.Cli;

/// <summary>An input in memory.</summary>
/// <param name="Source">Its text.</param>
/// <param name="Format">Its format.</param>
/// <param name="Data">The model of a data file, which is read already; null for a text in the language.</param>
internal sealed record Input(SourceText Source, ModelFormat Format, Model? Data)
{
    /// <summary>The model, whose objective starts the derivation if there is one.</summary>
    public Model Read(DerivationRecorder? steps)
    {
        Data?.Objective.AddLikeTerms(steps);
        return Data ?? Model.Read(Source, steps);
    }

    /// <summary>The input with a name for messages, unless it has one.</summary>
    public Input NamedAtLeast(string name) => this with { Source = new SourceText(Source.Text, Source.Name ?? name) };
}
