using System.Numerics;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Compares the claim that ends a certificate with what its records proved.</summary>
internal static class ProofClaim
{
    private enum Kind
    {
        Infeasible,
        Bound,
        Plan,
    }

    public static CertificateVerdict Check(ProofReader reader, ProofCosts costs, SideConditions conditions, (BigInteger? Bound, long Record) weakest, long records)
    {
        var kind = (Kind)reader.ReadIndex((int)Kind.Plan + 1, "kind of claim");
        BigInteger? claimed = kind == Kind.Infeasible ? null : reader.ReadSigned() * costs.UnitsPerNumber;
        var plan = kind == Kind.Plan ? ReadPlan(reader, costs, conditions) : null;
        if (!reader.AtEnd)
        {
            throw reader.Fault("it goes on after its claim");
        }

        Rational? bound = claimed is { } units ? costs.ToCost(units) : null;
        if (weakest.Bound is { } least && costs.RoundUp(least) is var proved && proved < (claimed ?? costs.Ceiling() + 1))
        {
            var claim = bound is null ? "that there is no plan" : $"a bound of {bound}";
            throw new InvalidDataException($"it claims {claim}, but record {Wording.Number(weakest.Record)} proves only a bound of {costs.ToCost(proved)}");
        }

        return bound > plan?.Cost
            ? throw new InvalidDataException($"its bound of {bound} is above its own plan")
            : new CertificateVerdict { Plan = plan, Bound = bound, RecordCount = records };
    }

    private static Plan ReadPlan(ProofReader reader, ProofCosts costs, SideConditions conditions)
    {
        var value = costs.ToCost(reader.ReadSigned() * costs.UnitsPerNumber);
        var sites = costs.Instance.SiteCount;
        var open = new int[reader.ReadIndex(sites + 1L, "count of sites")];
        for (var index = 0; index < open.Length; index++)
        {
            open[index] = reader.ReadIndex(sites, "site");
        }

        var plan = Plan.Evaluate(costs.Instance, open) ?? throw new InvalidDataException("its plan leaves a customer unserved");
        return !plan.OpenSites.SequenceEqual(open) ? throw reader.Fault("its plan's sites are not in ascending order")
            : !conditions.Allows(plan) ? throw new InvalidDataException("its plan does not meet the count, or the sites forced open or closed")
            : plan.Cost != value ? throw new InvalidDataException($"its plan costs {plan.Cost}, not {value}")
            : plan;
    }
}
