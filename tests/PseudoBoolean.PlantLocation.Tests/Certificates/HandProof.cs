using System.Numerics;

namespace PseudoBoolean.PlantLocation.Tests;

/// <summary>Writes a certificate number by number, so that the checker is tested without the solver.</summary>
internal sealed class HandProof
{
    public HandProof(Instance instance, BigInteger denominator) => Add(instance.SiteCount, instance.CustomerCount, denominator);

    public List<byte> Bytes { get; } = [.. "pbool-certificate 1\n"u8];

    public static BigInteger Signed(BigInteger value) => value.Sign >= 0 ? 2 * value : -2 * value - 1;

    public HandProof Add(params IEnumerable<BigInteger> numbers)
    {
        foreach (var number in numbers)
        {
            var rest = number;
            for (; rest >= 0x80; rest >>= 7)
            {
                Bytes.Add((byte)(rest & 0x7F | 0x80));
            }

            Bytes.Add((byte)rest);
        }

        return this;
    }

    /// <summary>Checks the records so far, ended by a claim.</summary>
    public CertificateVerdict Claim(Instance instance, SideConditions? conditions, params BigInteger[] claim)
    {
        var length = Bytes.Count;
        using var stream = new MemoryStream([.. Add([0, .. claim]).Bytes]);
        Bytes.RemoveRange(length, Bytes.Count - length);
        return Certificate.Check(stream, instance, conditions);
    }
}
