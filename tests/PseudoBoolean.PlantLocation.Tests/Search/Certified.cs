namespace PseudoBoolean.PlantLocation.Tests.Search;

/// <summary>Solves, and has the independent checker confirm every prune and fixing on the way to the result.</summary>
internal static class Certified
{
    public static PlantSolution Solve(Instance instance, SideConditions? conditions = null, PlantSolveOptions? options = null, CancellationToken cancellation = default)
    {
        using var certificate = new MemoryStream();
        var result = PlantSolver.Solve(instance, conditions, (options ?? new PlantSolveOptions()) with { Certificate = certificate }, cancellation);
        certificate.Position = 0;

        var verdict = Certificate.Check(certificate, instance, conditions);

        Assert.Null(verdict.Refusal);
        Assert.Equal(result.Plan?.OpenSites, verdict.Plan?.OpenSites);
        Assert.Equal(result.Bound, verdict.Bound);
        return result;
    }
}
