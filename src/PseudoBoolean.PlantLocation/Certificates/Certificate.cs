using PseudoBoolean.PlantLocation.Certificates;

namespace PseudoBoolean.PlantLocation;

/// <summary>Checks the proofs that the solver writes. It shares no code with the solver, and believes nothing that a proof says about the instance.</summary>
public static class Certificate
{
    /// <summary>Verifies a certificate in exact arithmetic, reading it once from start to end.</summary>
    /// <param name="certificate">The proof, which stays open.</param>
    /// <param name="instance">The instance that it should be about.</param>
    /// <param name="conditions">The side conditions that it should be about, or null for none.</param>
    /// <returns>What is proved, or why the certificate is refused. A damaged one is refused too.</returns>
    /// <exception cref="InputException">The conditions contradict each other, or the proof passes one of the <see cref="Limits"/>.</exception>
    public static CertificateVerdict Check(Stream certificate, Instance instance, SideConditions? conditions = null)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        conditions ??= SideConditions.None;
        conditions.Validate(instance);
        try
        {
            var reader = new ProofReader(certificate);
            var costs = new ProofCosts(instance, reader.ReadHeader(instance));
            var multipliers = new MultiplierReader(costs);
            var least = new LeastBound(costs, conditions, multipliers.MostNarrow);
            var records = new ProofReplay(reader, instance, multipliers, least).Run(conditions);
            return ProofClaim.Check(reader, costs, conditions, least.Finish(), records);
        }
        catch (InvalidDataException fault)
        {
            return new CertificateVerdict { Refusal = fault.Message };
        }
    }
}
