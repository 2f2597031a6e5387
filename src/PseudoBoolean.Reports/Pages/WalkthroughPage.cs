using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Reports;

/// <summary>A page with the derivation of Dearing, Hammer and Simeone for one instance, and its figures.</summary>
/// <param name="walkthrough">The derivation.</param>
public sealed class WalkthroughPage(Walkthrough walkthrough) : Page
{
    private const int MostPairsInFull = 40;
    private const int MostTableColumns = 12;

    private readonly Walkthrough _walkthrough = walkthrough ?? throw new ArgumentNullException(nameof(walkthrough));

    private protected override string Heading => "The plant location problem, formulated";

    private Instance Instance => _walkthrough.Formulations.Penalties.Instance;

    private int MostItems => (long)Instance.SiteCount * Instance.CustomerCount <= MostPairsInFull ? 60 : 6;

    /// <summary>The plan that the figures mark.</summary>
    private PlantSolution Best => field ??= PlantSolver.Solve(Instance, options: new PlantSolveOptions { TimeLimit = Packing.SearchTime, Threads = 1 });

    private protected override IEnumerable<Markup?> Body()
    {
        var isOptimal = Best.Status == SolveStatus.Optimal;
        yield return Widgets.Tiles(
            (isOptimal ? "Optimum" : "Best plan found", Best.Plan is { } plan ? Words.Amount(plan.Cost) : null),
            ("Open sites", Best.Plan is null ? null : $"{Words.Whole(Best.Plan.OpenSites.Count)} of {Words.Whole(Instance.SiteCount)}"),
            ("Customers", Words.Whole(Instance.CustomerCount)));
        yield return Markup.Of($"<nav><ol>{_walkthrough.Sections.Select(section => Markup.Of($"<li><a href=\"#{section.Id}\">{Set(section.Title)}</a></li>"))}</ol></nav>\n");
        foreach (var (index, section) in _walkthrough.Sections.Index())
        {
            yield return Widgets.Section(section.Id, $"{index + 1}. {Set(section.Title)}", section.Blocks.Select(Set));
        }
    }

    // The heading, the first items, null for those left out, and the last, which holds the fixed costs.
    private static IEnumerable<T?> Cut<T>(IReadOnlyList<T> items, int most)
        where T : class => items.Count <= most + 3 ? items : [.. items.Take(most + 1), null, items[^1]];

    private Markup Set(Phrase phrase) => Typeset.Phrase(phrase, MostItems);

    private Markup Set(Block block) => block switch
    {
        TextBlock text => Widgets.Paragraph(Set(text.Text)),
        ListBlock list => Set(list),
        StepsBlock steps => Markup.Of($"<div class=\"steps\">{new DerivationView(steps.Derivation, MostItems, MostItems).Steps()}</div>"),
        TableBlock table => Set(table),
        FigureBlock figure => Draw(figure) ?? Markup.Of($"{Widgets.Paragraph(Set(figure.Caption))}{Set(figure.InWords)}"),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private Markup Set(ListBlock list)
    {
        var tag = list.IsNumbered ? "ol" : "ul";
        var lines = list.Lines.Take(MostItems).Select(line => (Text: line.ToString(Notation.Unicode, MostItems), Set: Set(line))).ToList();
        var isInColumns = lines.Count > 8 && lines.TrueForAll(line => line.Text.Length <= 28);
        return $"<{tag} class=\"lines{(isInColumns ? " columns" : "")}\">{lines.Select(line => Markup.Of($"<li>{line.Set}</li>"))}</{tag}>{Widgets.Rest(list.Lines.Count - MostItems, "line")}\n";
    }

    private Markup Set(TableBlock table)
    {
        var mostColumns = Math.Min(MostItems, 2 * MostTableColumns);
        var width = Cut(table.Rows[0], mostColumns).Count();
        var rows = Cut(table.Rows, MostItems).Select(row => row is null ? Enumerable.Repeat(Markup.Of($"⋮"), width) : Cut(row, mostColumns).Select(cell => cell is null ? Markup.Of($"…") : Set(cell))).ToList();
        return $"<div class=\"matrix\">{Widgets.Table("t" + new string('n', width), rows[0], rows.Skip(1))}</div>";
    }

    private Markup? Draw(FigureBlock figure) => figure.Subject switch
    {
        Network network when NetworkFigure.Fits(network) => NetworkFigure.Of(network, Instance, Best.Plan, Set(figure.Caption)),
        DominationProblem problem => DominationFigure.Of(problem, Instance.SiteCount, Best, Set(figure.Caption)),
        PlantLocationGraph plants => new PlantGraphFigure(plants, Instance, PackingOf(plants.Graph)).InPage(Set(figure.Caption)),
        ConflictGraph { VertexCount: > 0 } graph => new ConflictFigure(graph, PackingOf(graph)).InPage(Set(figure.Caption)),
        _ => null,
    };

    private Packing? PackingOf(ConflictGraph graph) =>
        Best.Plan is { } plan ? new Packing(_walkthrough.Formulations.P3.ToPacking(graph, plan).ToHashSet(), Best.Status == SolveStatus.Optimal) : null;
}
