using System.Xml.Linq;
using QuikGraph.Algorithms;

namespace PseudoBoolean.Tests;

[FsCheck.Xunit.Properties(Arbitrary = [typeof(Sample)])]
public class ConflictGraphTests
{
    [Seeded]
    public void The_maximum_is_the_constant_plus_the_heaviest_packing(Sample sample)
    {
        var terms = new TermList(sample.G.Take(12).Select(term => new Term(term.Coefficient.Constant.Abs(), [.. term.Literals])));
        foreach (var graph in new[] { ConflictGraph.Of(terms), ConflictGraph.Of(terms.ToPosiform()) })
        {
            var heaviest = Exhaustive.HeaviestPacking(graph);
            var maximum = graph.Constant.Constant + Exhaustive.WeightOf(heaviest);

            Assert.Equal(maximum, Sample.ValueOf(terms, graph.ToAssignment(heaviest)));
            Assert.Equal(Sample.ValueOf(terms, sample.At), graph.Constant + Exhaustive.WeightOf(graph.ToPacking(sample.At)));
            Assert.All(
                sample.Variables.Length <= 8 ? Exhaustive.Assignments(sample.Variables) : [sample.At],
                assignment => Assert.True(Sample.ValueOf(terms, assignment).Constant <= maximum));
        }
    }

    [Seeded]
    public void Edges_join_exactly_the_terms_with_opposite_literals(Sample sample) => AssertEdges(ConflictGraph.Of(sample.Right.ToPosiform()));

    [Fact]
    public void Sparse_and_dense_vertices_agree_with_the_definition() =>
        AssertEdges(ConflictGraph.Of(Form.Parse("sum(i in 1..600) x[i] ~x[i + 1] + sum(i in 1..200) x[i] y + sum(i in 1..9) ~y ~x[i] ~x[i + 9]").ToPosiform()));

    [Fact]
    public void QuikGraph_algorithms_take_it()
    {
        var graph = ConflictGraph.Of(Form.Parse("x + ~x y + ~y + z + ~z + w").ToPosiform());

        Assert.Equal(3, graph.ConnectedComponents(new Dictionary<ConflictVertex, int>()));
    }

    [Fact]
    public void Conflicting_vertices_are_no_packing()
    {
        var graph = ConflictGraph.Of(Form.Parse("x + ~x y").ToPosiform());

        Assert.Contains("x conflicts with ~x y", Assert.Throws<ArgumentException>(() => graph.ToAssignment(graph.Vertices)).Message);
    }

    [Fact]
    public void A_negative_term_has_no_vertex() => Assert.Throws<InputException>(() => ConflictGraph.Of(Form.Parse("x - y").Terms));

    [Fact]
    public Task Each_format_keeps_weights_constant_and_names()
    {
        var graph = ConflictGraph.Of(Form.Parse("-1/3 + 0.5 x + 2 ~x \"<a & \\\"b\\\">\\u000A\"").ToPosiform());
        var files = Enum.GetValues<GraphFormat>().Select(format =>
        {
            using var writer = new StringWriter { NewLine = "\n" };
            graph.Export(writer, format);
            return writer.ToString();
        }).ToList();

        Assert.Contains(graph.Vertices[1].ToString(), XDocument.Parse(files[(int)GraphFormat.GraphML]).Descendants().Select(element => element.Value));
        return Verify(string.Join('\n', files));
    }

    [Fact]
    public void Dimacs_refuses_a_symbolic_weight_before_writing()
    {
        using var writer = new StringWriter();

        Assert.Throws<InputException>(() => ConflictGraph.Of(Form.Parse("param M >= 0; M x").ToPosiform()).Export(writer, GraphFormat.Dimacs));
        Assert.Empty(writer.ToString());
    }

    private static void AssertEdges(ConflictGraph graph)
    {
        var literals = graph.Vertices.Select(vertex => vertex.Term.Literals).ToList();
        var expected = (
            from first in graph.Vertices
            from second in graph.Vertices.Skip(first.Index + 1)
            where literals[first.Index].Any(literal => literals[second.Index].Contains(~literal))
            select (first, second)).ToList();

        Assert.Equal(expected, graph.Edges.Select(edge => (edge.Source, edge.Target)));
        Assert.Equal(expected.Count, graph.EdgeCount);
        Assert.Equal(2 * expected.Count, graph.Vertices.Sum(first => graph.Vertices.Count(second => graph.ContainsEdge(first, second))));
    }
}
