using System.Numerics;

namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>Reads, solves and checks the public benchmark files that are quick, and compares the values with the published ones.</summary>
public sealed class PublishedOptimaTests
{
    [SkippableTheory]
    [InlineData("orlib-uncap/")]
    [InlineData("kratica-m/")]
    [InlineData("kratica-kcap/")]
    [InlineData("bilde-krarup/")]
    [InlineData("galvao-raggi/")]
    [InlineData("euclid/")]
    [InlineData("uniform/")]
    [InlineData("fpp11/")]
    [InlineData("orlib-pmed/pmed1.")]
    [InlineData("orlib-pmed/pmed5.")]
    [InlineData("orlib-pmed/pmed9.")]
    public void The_published_optimum_is_proved(string prefix)
    {
        var rows = File.ReadLines(Repository.Data("values.tsv")).Where(line => line.StartsWith($"plant-location/{prefix}", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows.Select(row => row.Split('\t')), cells => Prove(cells[0], cells[1], cells[3]));
    }

    private static void Prove(string path, string format, string published)
    {
        var file = InstanceFile.Read(SourceText.FromFile(Repository.Data(path)));
        var conditions = new SideConditions { Count = file.Count };
        using var proof = new MemoryStream();

        var result = PlantSolver.Solve(file.Instance, conditions, new PlantSolveOptions { Certificate = proof });

        proof.Position = 0;
        var verdict = Certificate.Check(proof, file.Instance, conditions);
        Assert.Equal(format, $"{file.Format}", ignoreCase: true);
        Assert.Equal((SolveStatus.Optimal, null, true, result.Plan?.Cost), (result.Status, verdict.Refusal, verdict.ProvesOptimal, verdict.Bound));

        // A published value is rounded or cut to the digits that it shows.
        var places = published.Contains('.') ? published.Length - 1 - published.IndexOf('.') : 0;
        var error = (result.Plan!.Cost - Rational.Parse(published)) * BigInteger.Pow(10, places);
        Assert.True(error > -1 && error < 1, $"{path}: {result.Plan.Cost}, published {published}");
    }
}
