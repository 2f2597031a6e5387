namespace PseudoBoolean.Reports;

/// <summary>What a step has done to a summand.</summary>
internal enum Mark
{
    None,
    Consumed,
    Produced,
}

/// <summary>A term or a product of brackets in a typeset sum, with its sign apart.</summary>
internal sealed record Summand(Markup Body, bool IsNegative, Mark Mark)
{
    public static Summand Of(Term term, Mark mark)
    {
        var text = Typeset.TextOf(term);
        return new Summand(Typeset.Formula(text.TrimStart('−')), text.StartsWith('−'), mark);
    }
}
