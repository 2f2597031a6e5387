namespace PseudoBoolean.Reports;

/// <summary>The part of a function's page that shows its conflict graph, and what the best packing says of the function.</summary>
internal sealed class ConflictSection(Model model, bool isMinimised, Solution? solution)
{
    // A posiform of more literals takes longer to make than the rest of the page.
    private const long MostLiterals = 2_000_000;
    private const int MostValuesNamed = 30;

    /// <summary>The section on a graph, or on the function's own. Null for a constant, and for a model with constraints, which a packing would ignore.</summary>
    public Markup? Of(ConflictGraph? given)
    {
        if (given is null && model.Constraints.Count > 0)
        {
            return null;
        }

        if (given is null && WhyThereIsNone() is { } cause)
        {
            return Section(Widgets.Paragraph($"There is no picture, because {cause}."));
        }

        var isNegated = given is null && isMinimised;
        var posiform = given is null ? (isNegated ? -model.Objective : model.Objective).ToPosiform() : null;
        var graph = given ?? ConflictGraph.Of(posiform!);
        if (graph.VertexCount == 0)
        {
            return null;
        }

        var packing = given is null && solution?.Assignment is { } assignment
            ? Packing.At(graph, assignment, solution.Status == SolveStatus.Optimal)
            : Packing.Search(graph);
        var subject = isNegated ? "the negative of the function" : "the function";
        var source = posiform is null || (!isNegated && posiform == model.Objective) ? "" : $" The terms are those of a posiform that equals {subject}.";
        return Section(
            Widgets.Paragraph($"""
                Each term is a vertex that weighs its coefficient. Two are joined if one has a variable and the other its complement, so terms can be 1 together
                exactly if they are a packing: no two are joined.{source}
                """),
            new ConflictFigure(graph, packing).InPage(packing is null ? Markup.Of($"No packing is marked, because the graph is very large or has symbolic weights.") : Conclusion(graph, packing, subject)),
            Widgets.Tiles(
                ("Vertices", Words.Whole(graph.VertexCount)),
                ("Edges", graph.VertexCount > Packing.MostVertices ? null : Words.Whole(graph.EdgeCount)),
                ("In the packing", packing is null ? null : Words.Whole(packing.Vertices.Count))));
    }

    private static Markup Section(params IEnumerable<Markup?> content) => Widgets.Section("graph", $"Conflict graph", content);

    private static Markup Conclusion(ConflictGraph graph, Packing packing, string subject)
    {
        var ones = packing.Vertices.SelectMany(vertex => vertex.Term.Literals).Distinct().ToList();
        var where = ones.Count == 0 ? null : Phrase.Of($" It is reached where these are 1: {Phrase.Join($", ", new Term(1, [.. ones]).Literals)}.");
        var claim = packing.IsHeaviest ? $"the maximum of {subject} is" : $"{subject} reaches";
        return Typeset.Phrase(Phrase.Of($"The packing weighs {packing.Weight}. With the constant {graph.Constant}, {claim} {packing.Weight + graph.Constant}.{where}"), MostValuesNamed);
    }

    private string? WhyThereIsNone()
    {
        var function = model.Objective;
        return (long)function.TermCount * function.Degree * function.Degree > MostLiterals && function.TermCount > StressLayout.MostLabelled ? "the function is too large"
            : function.Variables.Any(variable => variable.IsSpin) ? "a conflict graph needs 0/1 variables, and this function has spins"
            : function.Terms.Any(term => term is { Degree: > 0, Coefficient: not ({ LowerBound.Sign: >= 0 } or { UpperBound.Sign: <= 0 }) }) ? "the sign of a coefficient depends on a parameter"
            : null;
    }
}
