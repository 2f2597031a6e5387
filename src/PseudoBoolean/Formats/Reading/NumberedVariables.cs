using System.Globalization;

namespace PseudoBoolean;

/// <summary>The variables of a file that numbers them: <c>x1</c>, <c>x2</c>, …, unless its comments give them names.</summary>
internal sealed class NumberedVariables(Scanner scanner, Annotations annotations, int first)
{
    private const int AlwaysPlausible = 100_000;

    private readonly Dictionary<long, Variable> _variables = [];

    public long Highest { get; private set; }

    public Variable this[long number]
    {
        get
        {
            if (!_variables.TryGetValue(number, out var variable))
            {
                _variables[number] = variable = annotations.VariableFor(number, new Symbol("x" + number.ToString(CultureInfo.InvariantCulture), []));
                Highest = Math.Max(Highest, number);
            }

            return variable;
        }
    }

    /// <summary>Makes all the variables that a header counts part of a function, so that one that is in no term is not lost.</summary>
    /// <remarks>A count far beyond what the file could mention allocates nothing.</remarks>
    public void Declare(FormBuilder function, long count, int offset)
    {
        if (count > Math.Max(AlwaysPlausible, scanner.Source.Text.Length))
        {
            scanner.Warn(FormattableString.Invariant($"of {count} variables only {_variables.Count} are used; the others are left out"), offset);
            return;
        }

        for (var number = first; number < first + count; number++)
        {
            function.Add(0, this[number]);
        }
    }
}
