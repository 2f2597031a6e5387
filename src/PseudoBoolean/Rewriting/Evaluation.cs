namespace PseudoBoolean;

/// <summary>The value of a function at an assignment.</summary>
public static class Evaluation
{
    /// <summary>The exact value, symbolic if parameters remain.</summary>
    /// <param name="function">The function.</param>
    /// <param name="values">A value for each variable that is in some term. True is 1; for a spin, false is −1.</param>
    /// <exception cref="ArgumentException">A variable has no value.</exception>
    public static Coefficient Evaluate(this Expression function, IReadOnlyDictionary<Variable, bool> values)
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(values);
        var terms = function.Flat;
        if (Array.Find(terms.Occurring, variable => !values.ContainsKey(variable)) is { } missing)
        {
            throw new ArgumentException($"{missing} has no value.", nameof(values));
        }

        var valueOfLiteral = new sbyte[2 * terms.Variables.Length];
        for (var index = 0; index < terms.Variables.Length; index++)
        {
            var isOne = values.GetValueOrDefault(terms.Variables[index]);
            valueOfLiteral[PackedLiteral.Of(index, complemented: false)] = (sbyte)(isOne ? 1 : terms.Variables[index].IsSpin ? -1 : 0);
            valueOfLiteral[PackedLiteral.Of(index, complemented: true)] = (sbyte)(isOne ? 0 : 1);
        }

        Coefficient sum = default;
        for (var term = 0; term < terms.Count; term++)
        {
            var product = 1;
            foreach (var literal in terms.Store.LiteralsOf(term))
            {
                product *= valueOfLiteral[literal];
            }

            sum += terms.Store.CoefficientOf(term) * product;
        }

        return sum;
    }
}
