namespace PseudoBoolean.Tests;

public class WeakChordalityTests
{
    [Fact]
    public void A_witness_is_found_exactly_where_some_set_of_vertices_is_one()
    {
        var outcomes = new HashSet<bool?>();
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var (count, density) = (random.Next(10), random.Next(25, 75));
            var coins = Enumerable.Range(0, count * count).Select(_ => random.Next(100) < density).ToArray();
            var hole = WeakChordality.FindHole([.. Enumerable.Range(0, count)], AreJoined);
            outcomes.Add(hole?.IsAntihole);
            if (hole is not null)
            {
                Exhaustive.AssertIsHole(hole, AreJoined);
                continue;
            }

            var subsets = Enumerable.Range(0, 1 << count).Select(bits => Enumerable.Range(0, count).Where(vertex => (bits >> vertex & 1) != 0).ToArray());
            Assert.DoesNotContain(subsets, subset => subset.Length >= 5 && (IsCycle(subset, AreJoined) || IsCycle(subset, (one, other) => !AreJoined(one, other))));

            bool AreJoined(int one, int other) => coins[Math.Min(one, other) * count + Math.Max(one, other)];
        }

        Assert.Equal(3, outcomes.Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cycle_across_several_words_is_found_whole(bool inComplement)
    {
        var hole = WeakChordality.FindHole<int>([.. Enumerable.Range(0, 131)], (one, other) => Math.Abs(one - other) is 1 or 130 != inComplement);
        Assert.Equal((131, inComplement), (hole!.Vertices.Count, hole.IsAntihole));
    }

    private static bool IsCycle(int[] vertices, Func<int, int, bool> areJoined)
    {
        var neighbours = vertices.ToDictionary(one => one, one => Array.FindAll(vertices, other => other != one && areJoined(one, other)));
        var reached = vertices.Aggregate(vertices[..1], (sofar, _) => [.. sofar.Union(sofar.SelectMany(vertex => neighbours[vertex]))]);
        return neighbours.Values.All(two => two.Length == 2) && reached.Length == vertices.Length;
    }
}
