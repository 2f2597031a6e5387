namespace PseudoBoolean;

/// <summary>A whole text in the expression language: its function, its sense and its declarations.</summary>
public sealed class Model
{
    private readonly Scope _scope;

    /// <summary>A model of a function that was built in code.</summary>
    /// <param name="objective">The function.</param>
    /// <param name="sense">Which way it is to be optimised, if at all.</param>
    public Model(Form objective, Sense? sense = null)
        : this(objective ?? throw new ArgumentNullException(nameof(objective)), sense, [], new Scope())
    {
    }

    private Model(Form objective, Sense? sense, IReadOnlyList<InputWarning> warnings, Scope scope) =>
        (Objective, Sense, Warnings, _scope) = (objective, sense, warnings, scope);

    /// <summary>The function, multiplied out and with like terms added.</summary>
    public Form Objective { get; }

    /// <summary>What <c>min:</c> or <c>max:</c> asked for, or null for a bare expression.</summary>
    public Sense? Sense { get; }

    /// <summary>What was valid but probably meant otherwise, such as <c>xy</c> beside <c>x</c>.</summary>
    public IReadOnlyList<InputWarning> Warnings { get; }

    /// <summary>Reads a text.</summary>
    /// <param name="text">Statements in the expression language.</param>
    /// <param name="steps">A new recorder, for the multiplying out and the adding of like terms.</param>
    /// <exception cref="InputException">The text is wrong or past a limit.</exception>
    public static Model Parse(string text, DerivationRecorder? steps = null) => Read(new SourceText(text), steps);

    /// <summary>Reads a text whose name the messages should carry.</summary>
    /// <param name="source">Statements in the expression language.</param>
    /// <param name="steps">A new recorder, for the multiplying out and the adding of like terms.</param>
    /// <exception cref="InputException">The text is wrong or past a limit.</exception>
    public static Model Read(SourceText source, DerivationRecorder? steps = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        var scope = new Scope();
        var interpreter = new Interpreter(source, scope);
        var (objective, sense) = interpreter.ReadInput(steps);
        return new Model(objective, sense, interpreter.Warnings(), scope);
    }

    /// <summary>Reads a text's terms as they are written, with products multiplied out and like terms not added.</summary>
    /// <exception cref="InputException">The text is wrong or past a limit.</exception>
    public static TermList ReadTerms(SourceText source)
    {
        var steps = new DerivationRecorder();
        Read(source, steps);
        var reading = steps.ToDerivation();
        return new TermList(reading.Start.Concat(reading.Steps.Where(step => step.Rule == Rule.Multiply).SelectMany(step => step.Produced)));
    }

    /// <summary>Reads one more expression, in which this model's <c>let</c>, <c>param</c> and <c>spin</c> names keep their meaning.</summary>
    /// <exception cref="InputException">The text is wrong or past a limit.</exception>
    public Form ReadExpression(SourceText source)
    {
        ArgumentNullException.ThrowIfNull(source);
        lock (_scope)
        {
            return new Interpreter(source, _scope).ReadExpression();
        }
    }

    /// <summary>This model with another function in place of its own.</summary>
    public Model WithObjective(Form objective) => new(objective ?? throw new ArgumentNullException(nameof(objective)), Sense, Warnings, _scope);

    /// <summary>Writes the text that reads back to this model.</summary>
    public void WriteTo(TextWriter writer, Notation notation = Notation.Ascii)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Declarations.Write(writer, Objective.Flat, notation);
        if (Sense is { } sense)
        {
            writer.Write($"{(notation == Notation.Latex ? @"\" : "")}{(sense == PseudoBoolean.Sense.Minimize ? "min" : "max")}: ");
        }

        TermPrinter.Write(writer, Objective.Flat, notation);
    }

    /// <summary>The text that reads back to this model.</summary>
    public override string ToString()
    {
        using var writer = new StringWriter { NewLine = "\n" };
        WriteTo(writer);
        return writer.ToString();
    }
}
