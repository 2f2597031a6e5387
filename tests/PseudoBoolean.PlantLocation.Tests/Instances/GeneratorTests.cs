namespace PseudoBoolean.PlantLocation.Tests;

public sealed class GeneratorTests
{
    [Fact]
    public Task A_seed_gives_the_same_bytes_for_good()
    {
        using var text = new StringWriter();
        InstanceFile.WriteJson(InstanceGenerator.Euclidean(2, 3, seed: 7), text);
        InstanceFile.WriteJson(InstanceGenerator.KoerkelGhosh(3, 3, seed: 7, KoerkelGhoshClass.A, symmetric: true), text);
        InstanceFile.WriteJson(InstanceGenerator.Tree(2, 4, seed: 7), text);
        return Verify(text.ToString());
    }

    [Fact]
    public void Seeds_differ() => Assert.NotEqual(InstanceGenerator.Euclidean(1, 1, seed: 1).Cost(0, 0), InstanceGenerator.Euclidean(1, 1, seed: 2).Cost(0, 0));

    [Fact]
    public void A_large_plane_needs_no_matrix()
    {
        using var limit = Limits.Cells.Override(1);

        Assert.Equal(3_000, InstanceGenerator.Euclidean(2_000, 3_000, seed: 1).CustomerCount);
    }

    [Fact]
    public void Points_are_limited()
    {
        using var limit = Limits.Points.Override(10);

        Assert.Equal(6, InstanceGenerator.Euclidean(4, 6, seed: 1).CustomerCount);
        Assert.Throws<LimitExceededException>(() => InstanceGenerator.Euclidean(4, 7, seed: 1));
    }
}
