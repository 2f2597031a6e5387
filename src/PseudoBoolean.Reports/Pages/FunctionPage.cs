namespace PseudoBoolean.Reports;

/// <summary>A page about a function or a model: any solution, the function, how it was derived, and its conflict graph.</summary>
/// <param name="model">The function, with any sense and constraints.</param>
public sealed class FunctionPage(Model model) : Page
{
    private const int MostTerms = 40;
    private const int MostTermsInStep = 24;
    private const int MostSteps = 60;
    private const int MostLines = 20;
    private const int MostValues = 200;

    private readonly Model _model = model ?? throw new ArgumentNullException(nameof(model));

    /// <summary>A page about a function alone.</summary>
    public FunctionPage(Expression function)
        : this(new Model((function ?? throw new ArgumentNullException(nameof(function))).ToForm()))
    {
    }

    /// <summary>The steps to show, or null.</summary>
    public Derivation? Derivation { get; init; }

    /// <summary>A solution of the model, which then comes first, or null.</summary>
    public Solution? Solution { get; init; }

    /// <summary>The graph to draw. If null, it is that of an equal posiform of the function, or of its negative where it is minimised; a model with constraints has none.</summary>
    public ConflictGraph? Graph { get; init; }

    /// <summary>Sentences to show under the function.</summary>
    public IReadOnlyList<Phrase> Notes { get; init; } = [];

    private protected override string Heading => Solution?.Status switch
    {
        null => "Pseudo-Boolean function",
        SolveStatus.Optimal => IsMinimised ? "Proved minimum" : "Proved maximum",
        SolveStatus.Feasible => "Best assignment found",
        SolveStatus.Infeasible => "No assignment is feasible",
        _ => "No assignment found",
    };

    private bool IsMinimised => (_model.Sense ?? (Solution is null ? Sense.Maximize : Sense.Minimize)) == Sense.Minimize;

    private protected override IEnumerable<Markup?> Body() =>
    [
        Solution is null ? null : Answer(Solution),
        Widgets.Section("function", $"{(_model.Constraints.Count > 0 ? "The model" : "The function")}", Function()),
        Derivation is { Steps.Count: > 0 } ? Widgets.Section("derivation", $"Derivation", DerivationView.Legend, new DerivationView(Derivation, MostSteps, MostTermsInStep).Whole()) : null,
        new ConflictSection(_model, IsMinimised, Solution).Of(Graph),
    ];

    private static Markup Lines(IEnumerable<Phrase> lines, int count, string noun) =>
        $"<ul class=\"lines\">{lines.Take(MostLines).Select(line => Markup.Of($"<li>{Typeset.Phrase(line, MostLines)}</li>"))}</ul>{Widgets.Rest(count - MostLines, noun)}";

    private static Markup Values(IReadOnlyDictionary<string, long> values)
    {
        var omitsZeros = values.Count > MostValues;
        var shown = values.Where(pair => !omitsZeros || pair.Value != 0).ToList();
        var chips = shown.Take(MostValues).Select(pair => Markup.Of($"<li class=\"{(pair.Value > 0 ? "on" : "")}\">{Words.Name(pair.Key)} = {pair.Value}</li>"));
        var zeros = shown.Count < values.Count ? Markup.Of($"<p class=\"rest\">Not listed, because they are 0: {Words.Count(values.Count - shown.Count, "variable")}.</p>") : null;
        return $"<ul class=\"values\">{chips}</ul>{Widgets.Rest(shown.Count - MostValues, "variable")}{zeros}";
    }

    private Markup Answer(Solution solution)
    {
        var tiles = Widgets.Tiles(
            ("Value", solution.Value is { } value ? Words.Amount(value) : null),
            (IsMinimised ? "Lower bound" : "Upper bound", solution.Bound is { } bound ? Words.Amount(bound) : null),
            ("Optima", solution.Optima.Count == 0 ? null : $"{(solution.HasMoreOptima == false ? "" : "at least ")}{Words.Whole(solution.Optima.Count)}"));
        var mostOptima = Math.Clamp(MostValues / Math.Max(1, _model.Variables.Count), 1, MostLines);
        var assignments = solution is { Optima: [], Assignment: { } only } ? [only] : solution.Optima.Take(mostOptima);
        var listed = assignments.Select(assignment => Values(_model.ValuesAt(assignment)));
        return $"<section id=\"answer\">{tiles}{listed}{Widgets.Rest(solution.Optima.Count - mostOptima, "optimal assignment")}<p class=\"rest\">Method: {solution.Method}.</p></section>\n";
    }

    private IEnumerable<Markup?> Function()
    {
        var (function, constraints) = (_model.Objective, _model.Constraints);
        var sense = _model.Sense is null && Solution is null ? "" : IsMinimised ? "minimise " : "maximise ";
        yield return Markup.Of($"<p class=\"display\"><span class=\"rest\">{sense}</span>{Typeset.Sum(function.Terms, MostTerms)}</p>");
        yield return constraints.Count == 0 ? null : Markup.Of($"<p class=\"rest\">subject to</p>{Lines(constraints.Select(Named), constraints.Count, "constraint")}");

        List<Phrase> notes = [.. Declarations(), .. Notes];
        yield return notes.Count == 0 ? null : Lines(notes, notes.Count, "note");
        yield return Widgets.Tiles(
            ("Terms", Words.Whole(function.TermCount)),
            ("Degree", Words.Whole(function.Degree)),
            ("Variables", Words.Whole(constraints.Count == 0 ? function.Variables.Count : _model.Variables.Count)),
            ("Constraints", constraints.Count == 0 ? null : Words.Whole(constraints.Count)));
        yield return function.TermCount > MostTerms ? DegreeTable.Of(function, MostLines) : null;

        static Phrase Named(Constraint constraint) => Phrase.Of($"{(constraint.Name is { } name ? name + ": " : "")}{constraint}");
    }

    private IEnumerable<Phrase> Declarations()
    {
        var spins = _model.Variables.Where(variable => variable.IsSpin).ToList();
        return
        [
            .. _model.Parameters.Select(parameter => Phrase.Of($"{parameter} is a parameter{Bound("at least", parameter.LowerBound)}{Bound("at most", parameter.UpperBound)}.")),
            .. spins.Take(1).Select(_ => Phrase.Of($"Spins, which are −1 or +1: {Phrase.Join($", ", spins)}.")),
            .. _model.Integers.Select(integer => Phrase.Of($"{integer.Name} is an integer from {integer.LowerBound} to {integer.UpperBound}, in the bits {Phrase.Join($", ", integer.Bits)}.")),
        ];

        static Phrase? Bound(string side, Rational? bound) => bound is { } value ? Phrase.Of($", {side} {value}") : null;
    }
}
