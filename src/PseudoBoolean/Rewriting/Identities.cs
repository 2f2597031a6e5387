namespace PseudoBoolean;

/// <summary>Rewriting that the caller directs. Each operation keeps every value, and records its steps if it is given a recorder.</summary>
public static class Identities
{
    /// <summary>The unique form in complements alone: each plain x becomes 1 − ~x.</summary>
    /// <exception cref="LimitExceededException">It would be too large; this is known before the work is done.</exception>
    public static Form InComplements(this Expression function, DerivationRecorder? steps = null)
    {
        ArgumentNullException.ThrowIfNull(function);
        var input = BasisChange.WithoutSpins(function.Flat, steps);
        return new Form(new BasisChange(input, index => ~input.Variables[index]).Apply(steps));
    }

    /// <summary>Replaces each term that has exactly these literals by its coefficient times an equal sum, and adds like terms.</summary>
    /// <param name="function">The function.</param>
    /// <param name="product">The identity's left side, with the coefficient 1.</param>
    /// <param name="equal">Its right side.</param>
    /// <param name="steps">A recorder, or null.</param>
    /// <exception cref="ArgumentException">The coefficient is not 1, or the two sides differ somewhere.</exception>
    public static Form ApplyIdentity(this Expression function, Term product, Expression equal, DerivationRecorder? steps = null)
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(product);
        if (!product.Coefficient.IsOne)
        {
            throw new ArgumentException("The product must have the coefficient 1.", nameof(product));
        }

        if (product.FindDifference(equal) is { } witness)
        {
            throw new ArgumentException($"This is no identity: its sides differ at {witness}.", nameof(equal));
        }

        var input = function.Flat;
        steps?.Begin(input);
        var work = new Workspace(VariableTable.Of(input.Variables), steps);
        int[] wanted = [.. product.Literals.Select(work.Variables.Pack).Order()];
        var replacement = new TermStore();
        equal.Flat.AppendTo(replacement, work.Variables, 1);
        foreach (var term in work.IndicesOf(input))
        {
            var coefficient = input.Store.CoefficientOf(term);
            if (!input.Store.LiteralsOf(term).SequenceEqual(wanted))
            {
                work.Carry(coefficient, input.Store.LiteralsOf(term));
                continue;
            }

            for (var part = 0; part < replacement.Count; part++)
            {
                work.Produce(coefficient * replacement.CoefficientOf(part), replacement.LiteralsOf(part));
            }

            steps?.Record(new DerivationStep(Rule.Identity, [input.TermAt(term)], work.TakeProduced(), $"{product} = {equal}"));
        }

        return new Form(work.Finish());
    }
}
